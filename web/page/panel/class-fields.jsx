// The choice of a class on the Goals tab, and that class's own settings.

/** @import { Scenario, Teacher } from '../../lib/index.js' */

import { useSignal } from '@preact/signals';
import { parseTime } from '../../lib/typed-numbers.js';
import { PALETTES } from '../../view/palette.js';
import { classLooks } from '../../view/people/looks.js';
import { DelayField, Row } from '../controls/fields.jsx';
import { NameInput } from '../controls/inputs.jsx';
import { declareClass, hasSettings, renameClass, resetClass } from '../editor/edits/classes.js';
import { updateEntry } from '../editor/edits/entries.js';
import { announce } from '../editor/loader.js';
import { chooseClass, chosenClass, scriptOwner } from '../state/chosen-class.js';
import { player } from '../state/run.js';
import { editScenario, loads, report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { ClassChoice, countSharers } from './class-choice.jsx';

/**
 * Scripts that were turned off, until they are turned on again. Their cells hold for one map.
 * @type {{ plan: string, teacher: Teacher, goals: string[] }[]}
 */
const setAside = [];

export function ClassFields() {
  const { scenario, classes, teachers } = report.value;
  if (!scenario || teachers.length === 0) return null;
  const teacher = chosenClass.value;
  const sharers = scriptOwner.value === undefined ? countSharers() : 0;
  return (
    <div class="class-fields">
      {teacher || teachers.length > 1 || classes.length > 0 ? (
        <Row label="Class">{(id) => <ClassChoice id={id} label="Class" />}</Row>
      ) : (
        <button type="button" class="button outlined" onClick={() => chooseClass(teachers[0])}>
          Name the class
        </button>
      )}
      {teacher && <Settings key={`${teacher.cell}`} scenario={scenario} teacher={teacher} />}
      {sharers > 1 && (
        <p class="hint">
          {!teacher && 'Choose a class to name it or to give it its own goals. '}
          {sharers} teachers follow the script below.
        </p>
      )}
    </div>
  );
}

/** @param {{ scenario: Scenario, teacher: Teacher }} props */
function Settings({ scenario: given, teacher }) {
  const refusal = useSignal('');
  const { name, cell } = teacher;
  // It gets its entry with the first change.
  const { scenario, key: index } = declareClass(given, teacher);
  const { goals, params } = scenario.classes?.[index] ?? {};
  const roster = player.value?.roster ?? report.value.teachers;
  const palette = PALETTES[theme.value];
  const colour = classLooks(report.value, roster, palette).find((of) => of.name === name)?.colour;
  const delay = params?.delay;
  /** @type {(changes: object, coalesce?: string) => void} */
  const update = (changes, coalesce) =>
    editScenario(updateEntry(scenario, 'classes', index, changes), { coalesce });

  /** @param {boolean} isOwn */
  function switchScript(isOwn) {
    const { grid } = report.value;
    const plan = `${loads.value} ${grid?.width} ${grid?.height}`;
    if (isOwn) {
      const kept = setAside.find(
        (each) =>
          each.plan === plan &&
          (each.teacher.name === name || `${each.teacher.cell}` === `${cell}`),
      );
      update({ goals: kept?.goals ?? scenario.goals ?? [] });
      return;
    }
    setAside.unshift({ plan, teacher, goals: goals ?? [] });
    takeAway(
      updateEntry(scenario, 'classes', index, { goals: undefined }),
      `${name} now follows the shared script. Turn the switch on again to have its own back.`,
    );
  }

  /** @param {string} to */
  function rename(to) {
    refusal.value = '';
    try {
      editScenario(renameClass(scenario, index, to));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      refusal.value = error.message;
    }
  }
  return (
    <>
      <Row label="Name">
        {(id) => <NameInput id={id} of="Class" value={name} onCommit={rename} />}
      </Row>
      {refusal.value && (
        <p class="field-error" role="alert">
          {refusal.value}
        </p>
      )}
      <Row label="Colour">
        {(id) => (
          <input
            id={id}
            type="color"
            value={colour?.startsWith('#') ? colour : palette.child}
            onChange={({ currentTarget }) =>
              update({ colour: currentTarget.value }, `colour.${index}`)
            }
          />
        )}
      </Row>
      <DelayField
        value={
          typeof delay === 'object' ? `${delay?.uniform?.[0]} to ${delay?.uniform?.[1]}` : delay
        }
        onCommit={(to) => update({ params: { ...params, delay: readRange(to) } })}
      />
      <Row label="A script of its own">
        {(id) => (
          <input
            id={id}
            class="switch"
            type="checkbox"
            checked={goals !== undefined}
            onChange={({ currentTarget }) => switchScript(currentTarget.checked)}
          />
        )}
      </Row>
      <button
        type="button"
        class="button outlined"
        title="Its teacher and children stay on the map"
        disabled={!hasSettings(given.classes?.[teacher.index])}
        onClick={() =>
          takeAway(resetClass(given, teacher), `Removed the name and the settings of ${name}.`)
        }
      >
        Remove these settings
      </button>
    </>
  );
}

/**
 * @param {Scenario} scenario
 * @param {string} note Says what it has lost.
 */
function takeAway(scenario, note) {
  editScenario(scenario);
  announce(note);
}

/** @param {number | string | undefined} typed Such as `20`, or `10 to 30 s`. */
function readRange(typed) {
  const ends = `${typed}`.split(/to|-|–/).map(parseTime);
  return ends.length === 2 && ends.every((end) => end >= 0) ? { uniform: ends } : typed;
}
