// The choice of a class on the Goals tab, and that class's own settings.

/** @import { Scenario } from '../../lib/index.js' */

import { useSignal } from '@preact/signals';
import { PALETTES } from '../../view/palette.js';
import { classLooks } from '../../view/people/looks.js';
import { NumberField, Row } from '../controls/fields.jsx';
import { NameInput } from '../controls/inputs.jsx';
import { listClasses, removeClass, renameClass } from '../editor/edits/classes.js';
import { updateEntry } from '../editor/edits/entries.js';
import { chooseClass, chosenClass, scriptOwner } from '../state/chosen-class.js';
import { player } from '../state/run.js';
import { editScenario, report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { ClassChoice, countSharers, takeUpClass } from './class-choice.jsx';

export function ClassFields() {
  const { scenario, classes } = report.value;
  if (!scenario) return null;
  const [first, second] = listClasses(report.value);
  const index = chosenClass.value;
  const sharers = scriptOwner.value === undefined ? countSharers() : 0;
  return (
    <div class="class-fields">
      {second || classes.length > 0 ? (
        <Row label="Class">{(id) => <ClassChoice id={id} label="Class" />}</Row>
      ) : (
        <button type="button" class="button outlined" onClick={() => takeUpClass(first)}>
          Name the class
        </button>
      )}
      {scenario.classes?.[index] && <Settings key={index} scenario={scenario} index={index} />}
      {sharers > 1 && (
        <p class="hint">
          {index < 0 && 'Choose a class to name it or to give it its own goals. '}
          {sharers} teachers follow the script below.
        </p>
      )}
    </div>
  );
}

/** @param {{ scenario: Scenario, index: number }} props */
function Settings({ scenario, index }) {
  const refusal = useSignal('');
  const { name = '', goals, params } = scenario.classes?.[index] ?? {};
  const roster = player.value?.roster;
  const group = roster?.findIndex((state) => state.index === index) ?? index;
  const palette = PALETTES[theme.value];
  const colour = classLooks(roster ?? report.value.classes, palette)[group]?.colour;
  const delay = params?.delay;
  /** @type {(changes: object, coalesce?: string) => void} */
  const update = (changes, coalesce) =>
    editScenario(updateEntry(scenario, 'classes', index, changes), { coalesce });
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
      <NumberField
        label="Start delay (s)"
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
            onChange={({ currentTarget }) =>
              update({ goals: currentTarget.checked ? (scenario.goals ?? []) : undefined })
            }
          />
        )}
      </Row>
      <button
        type="button"
        class="button outlined"
        title="Its teacher and children stay on the map"
        onClick={() => {
          chooseClass(-1);
          editScenario(removeClass(scenario, index));
        }}
      >
        Remove these settings
      </button>
    </>
  );
}

/** @param {number | string | undefined} typed Such as `20`, or `10 to 30`. */
function readRange(typed) {
  const ends = `${typed}`.match(/^(\d+(?:\.\d+)?) *(?:to|-|–) *(\d+(?:\.\d+)?)$/);
  return ends ? { uniform: ends.slice(1).map(Number) } : typed;
}
