// What the bar above the plan shows of the selection.

/** @import { ComponentType } from 'preact' */
/** @import { Item } from './edits/items.js' */
/** @import { Section } from './edits/entries.js' */
/** @import { Editable } from './selection.js' */
/** @import { Selection } from './tools/tool.js' */

import { Dialog, useDialog } from '../controls/dialog.jsx';
import { NumberField, Row } from '../controls/fields.jsx';
import { NameInput, Select } from '../controls/inputs.jsx';
import { CrowdFields } from '../panel/crowd-fields.jsx';
import { report } from '../state/scenario.js';
import { EXIT, symbolAt } from './edits/cells.js';
import { updateEntry } from './edits/entries.js';
import { goalKey, scriptOf } from './edits/goals.js';
import { renamePlace } from './edits/places.js';
import { sizeOf } from './edits/shapes.js';
import { linkStairs, unlinkStair } from './edits/stairs.js';
import { refused } from './in-hand.js';
import { commit } from './selection.js';
import { ToolButton } from './tool-button.jsx';
import { CROWD_KINDS, TOOLS } from './toolbox.js';

/** @typedef {Editable & { item: Item }} Props */

const SLIDERS = 'M4 8h9M17 8h3M15 5.5v5M4 16h3M11 16h9M9 13.5v5';
const SLOPES = ['north', 'east', 'south', 'west'].map((side) => [side, `Down to the ${side}`]);

/** @type {Record<Item['type'], ComponentType<Props> | null>} */
const FIELDS = {
  place: Place,
  teacher: null,
  goal: Goal,
  gate: Gate,
  crowd: Crowd,
  thinWall: () => <p class="selected-text">{TOOLS.thinWall.label}</p>,
  doorway: () => <p class="selected-text">{TOOLS.doorway.label}</p>,
  floor: Floor,
  stair: Stair,
  lowerStair: Stair,
  closure: Closure,
};

/** @param {{ plan: Editable, selected: Selection }} props */
export function SelectionFields({ plan, selected }) {
  if (selected.type === 'cells') {
    const { width, height } = sizeOf(selected.area);
    return <p class="selected-text">{`${width} × ${height} cells`}</p>;
  }
  const Fields = FIELDS[selected.type];
  return Fields && <Fields {...plan} item={selected} />;
}

/** @param {Props} props */
function Goal({ scenario, goals, item }) {
  const goal = goals.find((each) => goalKey(each) === item.key);
  return <code class="selected-text">{goal && scriptOf(scenario, goal.owner)[goal.index]}</code>;
}

/** @param {Props} props */
function Place({ scenario, goals, item }) {
  const name = String(item.key);
  /** @param {string} to */
  const rename = (to) =>
    commit(() => ({
      scenario: renamePlace(scenario, goals, name, to),
      select: { type: 'place', key: to },
    }));
  return <Name of="Place" value={name} onCommit={rename} />;
}

/** @param {Props} props */
function Floor(props) {
  return <EntryName of={TOOLS.floor.label} {...entryOf(props, 'floors')} />;
}

/** @param {Props} props */
function Gate(props) {
  const { entry, update } = entryOf(props, 'gates');
  return (
    <>
      <EntryName of={TOOLS.gate.label} entry={entry} update={update} />
      {(!refused.value.includes('trueWidth') || entry.metres !== undefined) && (
        <NumberField
          inline
          label="True width (m)"
          value={entry.metres}
          onCommit={(metres) => update({ metres })}
        />
      )}
    </>
  );
}

/** @param {Props} props */
function Closure(props) {
  const { entry, update } = entryOf(props, 'closures');
  return (
    <>
      <p class="selected-text">{entry.exit ? `Exit ${entry.exit}` : 'Area'}</p>
      <NumberField
        inline
        label="Closes at (s)"
        value={entry.at}
        onCommit={(at) => update({ at })}
      />
    </>
  );
}

/** @param {Props} props */
function Stair(props) {
  const { scenario, items } = props;
  const { index, entry, update } = entryOf(props, 'stairs');
  const looseFlights = items.flatMap(({ type, key }) => {
    const other = type === 'stair' && key !== index && scenario.stairs?.[Number(key)];
    if (!other || other.continues) return [];
    return [[key, `Continues at ${other.name ?? `stair ${Number(key) + 1}`}`]];
  });
  /** @param {string} lower */
  const link = (lower) =>
    commit(() => {
      const linked = lower
        ? linkStairs(scenario, index, Number(lower))
        : { scenario: unlinkStair(scenario, index), key: index };
      return { scenario: linked.scenario, select: { type: 'stair', key: linked.key } };
    });
  return (
    <>
      <EntryName of={TOOLS.stair.label} entry={entry} update={update} />
      <Select
        label="Slope"
        value={entry.down}
        options={SLOPES}
        onChange={(down) => update({ down })}
      />
      <Select
        label="Lower half"
        value={entry.continues ? 'linked' : ''}
        options={[['', 'Not linked'], ...(entry.continues ? [['linked', 'Linked']] : looseFlights)]}
        onChange={link}
      />
    </>
  );
}

/** @param {Props} props */
function Crowd(props) {
  const { index, entry, update } = entryOf(props, 'crowds');
  const [openParameters, parameters] = useDialog(CrowdDialog, {
    crowd: entry,
    index,
    onChange: update,
  });
  const { kind = 'adult', count } = entry;
  const { classes, places } = report.value;
  const exits = refused.value.includes('crowdExit')
    ? []
    : places.filter(({ cell }) => symbolAt(props.scenario, cell) === EXIT);
  const [member, label, unset, choices] =
    kind === 'child'
      ? /** @type {const} */ (['class', 'Class of the crowd', 'Nearest teacher', classes])
      : /** @type {const} */ (['exit', 'Exit of the crowd', 'Any exit', exits]);
  return (
    <>
      <EntryName of={TOOLS.crowd.label} entry={entry} update={update} />
      <Select
        label="Kind of crowd"
        value={kind}
        options={CROWD_KINDS}
        onChange={(to) => update({ kind: to, class: undefined, exit: undefined })}
      />
      <NumberField inline label="Count" value={count} onCommit={(to) => update({ count: to })} />
      {(choices.length > 0 || entry[member]) && (
        <Select
          label={label}
          value={entry[member] ?? ''}
          options={[['', unset], ...choices.map(({ name }) => [name])]}
          onChange={(to) => update({ [member]: to || undefined })}
        />
      )}
      <ToolButton label="The crowd’s parameters" icon={SLIDERS} onClick={openParameters} />
      {parameters}
    </>
  );
}

/** @param {Parameters<typeof CrowdFields>[0] & { onClose: () => void }} props */
function CrowdDialog({ onClose, ...fields }) {
  return (
    <Dialog title="The crowd’s parameters" onClose={onClose}>
      <div class="narrow-dialog">
        <CrowdFields {...fields} />
      </div>
    </Dialog>
  );
}

/** @param {{ of: string, entry: { name?: string }, update: (changes: object) => void }} props */
function EntryName({ of, entry: { name = '' }, update }) {
  return <Name of={of} value={name} onCommit={(to) => update({ name: to || undefined })} />;
}

/** @param {Parameters<typeof NameInput>[0]} props */
function Name(props) {
  return (
    <Row label={props.of} class="inline-field name-field">
      {(id) => <NameInput id={id} {...props} />}
    </Row>
  );
}

/**
 * The selected item's entry in its list, and the way to change it.
 * @template {Section} List
 * @param {Props} props
 * @param {List} section
 */
function entryOf({ scenario, item }, section) {
  const index = Number(item.key);
  const entry = /** @type {NonNullable<Editable['scenario'][List]>[number]} */ (
    scenario[section]?.[index]
  );
  /** @param {object} changes */
  const update = (changes) =>
    commit(() => ({ scenario: updateEntry(scenario, section, index, changes), select: item }));
  return { index, entry, update };
}
