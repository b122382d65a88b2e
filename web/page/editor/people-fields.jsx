// What the bar above the plan shows of a selected crowd or teacher.

/** @import { Teacher } from '../../lib/index.js' */
/** @import { Props } from './entry-fields.jsx' */
/** @import { Editable } from './selection.js' */
/** @import { Selection } from './tools/tool.js' */

import { Dialog, useDialog } from '../controls/dialog.jsx';
import { NumberField, Row } from '../controls/fields.jsx';
import { NameInput, Select } from '../controls/inputs.jsx';
import { CrowdFields } from '../panel/crowd-fields.jsx';
import { supports } from './active-tool.js';
import { drawnAt, EXIT } from './edits/cells.js';
import { teacherOfCrowd } from './edits/class-assignment.js';
import { declareClass, joinClass, renameClass } from './edits/classes.js';
import { namesIn } from './edits/entries.js';
import { EntryName, entryOf, Name } from './entry-fields.jsx';
import { commit } from './selection.js';
import { ToolButton } from './tool-button.jsx';
import { CROWD_KINDS, TOOLS } from './toolbox.js';

const SLIDERS = 'M4 8h9M17 8h3M15 5.5v5M4 16h3M11 16h9M9 13.5v5';

/**
 * @param {{ scenario: Editable['scenario'], teacher: Teacher, select: Selection,
 *   crowd?: number }} props The `crowd` that is given the name joins the class for good.
 */
export function ClassName({ scenario, teacher, select, crowd }) {
  /** @param {string} name */
  const rename = (name) =>
    commit(() => {
      const declared =
        crowd === undefined ? declareClass(scenario, teacher) : joinClass(scenario, crowd, teacher);
      return { scenario: renameClass(declared.scenario, declared.key, name), select };
    });
  return <Name of="Class" value={teacher.name} onCommit={rename} />;
}

/** @param {Props} props */
export function WaitingClass({ scenario, report, item }) {
  const isWaiting = !report.teachers.some(({ index }) => index === item.key);
  return (
    <>
      <EntryClassName scenario={scenario} index={Number(item.key)} select={item} />
      {isWaiting && <p class="hint">Draw its teacher, or drag it onto one.</p>}
    </>
  );
}

/** @param {{ scenario: Editable['scenario'], index: number, select: Selection }} props */
function EntryClassName({ scenario, index, select }) {
  /** @param {string} name */
  const rename = (name) => commit(() => ({ scenario: renameClass(scenario, index, name), select }));
  return <Name of="Class" value={scenario.classes?.[index].name ?? ''} onCommit={rename} />;
}

/** @param {Props} props */
export function Crowd(props) {
  const { index, entry, update } = entryOf(props, 'crowds');
  const [openParameters, parameters] = useDialog(CrowdDialog, {
    crowd: entry,
    index,
    onChange: update,
  });
  const { kind = 'adult', count } = entry;
  return (
    <>
      <CrowdName {...props} />
      <Select
        label="Kind of crowd"
        value={kind}
        options={CROWD_KINDS}
        onChange={(to) => update({ kind: to, class: undefined, exit: undefined })}
      />
      <NumberField
        inline
        whole
        label="Count"
        value={count}
        onCommit={(to) => update({ count: to })}
      />
      {(kind === 'child' || entry.class) && <CrowdClass {...props} />}
      {(kind !== 'child' || entry.exit) && <CrowdExit {...props} />}
      <ToolButton label="The crowd’s parameters" icon={SLIDERS} onClick={openParameters} />
      {parameters}
    </>
  );
}

/**
 * Children are known by their class, in the legend and the results, so that is the name in the
 * bar. Those who only follow another room's teacher must not rename her class.
 * @param {Props} props
 */
function CrowdName(props) {
  const { scenario, report, item } = props;
  const { index, entry, update } = entryOf(props, 'crowds');
  const named = entry.class ? namesIn(scenario, 'classes').indexOf(entry.class) : -1;
  if (named >= 0) return <EntryClassName scenario={scenario} index={named} select={item} />;
  const [leader, second] = leadersOf(props);
  if (leader && !second && leader === teacherOfCrowd(scenario, index, report.teachers)) {
    return <ClassName scenario={scenario} teacher={leader} select={item} crowd={index} />;
  }
  return <EntryName of={TOOLS.crowd.label} entry={entry} update={update} />;
}

/** @param {Props} props */
function CrowdClass(props) {
  const { scenario, report, item } = props;
  const { teachers } = report;
  const { index, entry, update } = entryOf(props, 'crowds');
  const leaders = leadersOf(props);
  const names = leaders.map(({ name }) => name);
  const isOnlyClass =
    teachers.length === 1 && leaders[0] === teacherOfCrowd(scenario, index, teachers);
  if (!entry.class && (teachers.length === 0 || isOnlyClass)) return null;
  const choices = new Set([
    ...teachers.map(({ name }) => name),
    ...(entry.class ? [entry.class] : []),
  ]);
  const otherLeaders = names.filter((name) => name !== entry.class).join(', ');
  /** @param {string} name */
  function choose(name) {
    const teacher = teachers.find((each) => each.name === name);
    if (!teacher) return update({ class: name || undefined });
    commit(() => ({ scenario: joinClass(scenario, index, teacher).scenario, select: item }));
  }
  return (
    <>
      <Select
        label="Class of the crowd"
        value={entry.class ?? ''}
        options={[
          [
            '',
            entry.class || !otherLeaders ? 'Nearest teacher' : `Nearest teacher: ${otherLeaders}`,
          ],
          ...[...choices].map((name) => [name]),
        ]}
        onChange={choose}
      />
      {entry.class && otherLeaders && (
        <p class="hint">Cut off from its teacher, it follows {otherLeaders}.</p>
      )}
    </>
  );
}

/** @param {Props} props */
function CrowdExit(props) {
  const { scenario, report } = props;
  const { entry, update } = entryOf(props, 'crowds');
  const offered =
    !supports('assignedExits') || entry.kind === 'child'
      ? []
      : report.places.filter(({ cell }) => drawnAt(scenario, cell) === EXIT);
  const choices = new Set([
    ...offered.map(({ name }) => name),
    ...(entry.exit ? [entry.exit] : []),
  ]);
  if (choices.size === 0) return null;
  return (
    <Select
      label="Exit of the crowd"
      value={entry.exit ?? ''}
      options={[['', 'Any exit'], ...[...choices].map((name) => [name])]}
      onChange={(exit) => update({ exit: exit || undefined })}
    />
  );
}

/**
 * @param {Props} props
 * @returns {Teacher[]} Those whom the selected crowd's children follow, as the engine says.
 */
function leadersOf({ report, item }) {
  return report.teachers.filter(({ crowds }) => crowds.includes(Number(item.key)));
}

/** @param {Parameters<typeof CrowdFields>[0] & { onClose: () => void }} props */
function CrowdDialog({ onClose, ...fields }) {
  return (
    <Dialog title="The crowd’s parameters" onClose={onClose}>
      <div class="narrow-dialog">
        <Row label="Name" class="field field-row">
          {(id) => (
            <NameInput
              id={id}
              of="Crowd"
              value={fields.crowd.name ?? ''}
              onCommit={(name) => fields.onChange({ name: name || undefined })}
            />
          )}
        </Row>
        <CrowdFields {...fields} />
      </div>
    </Dialog>
  );
}
