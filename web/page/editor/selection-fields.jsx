// What the bar above the plan shows of the selection.

/** @import { ComponentType } from 'preact' */
/** @import { Item } from './edits/items.js' */
/** @import { Props } from './entry-fields.jsx' */
/** @import { Editable } from './selection.js' */
/** @import { Selection } from './tools/tool.js' */

import { NumberField } from '../controls/fields.jsx';
import { Select } from '../controls/inputs.jsx';
import { supports } from './active-tool.js';
import { lineOf, scriptOf } from './edits/goals.js';
import { renamePlace } from './edits/places.js';
import { sizeOf } from './edits/shapes.js';
import { linkStairs, unlinkStair } from './edits/stairs.js';
import { EntryName, entryOf, Name } from './entry-fields.jsx';
import { ClassName, Crowd, WaitingClass } from './people-fields.jsx';
import { commit } from './selection.js';
import { TOOLS } from './toolbox.js';

const SLOPES = ['north', 'east', 'south', 'west'].map((side) => [side, `Down to the ${side}`]);

/** @type {Record<Item['type'], ComponentType<Props>>} */
const FIELDS = {
  place: Place,
  teacher: WaitingClass,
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
    const cell = width * height === 1 && `${selected.area.x0},${selected.area.y0}`;
    const teacher = plan.report.teachers.find((each) => `${each.cell}` === cell);
    if (teacher) return <ClassName scenario={plan.scenario} teacher={teacher} select={selected} />;
    return <p class="selected-text">{`${width} × ${height} cells`}</p>;
  }
  const Fields = FIELDS[selected.type];
  return <Fields {...plan} item={selected} />;
}

/** @param {Props} props */
function Goal({ scenario, report, item }) {
  const { owner, index } = lineOf(item.key);
  const whose = report.teachers.find((teacher) => teacher.index === owner)?.name;
  return (
    <code class="selected-text">
      {whose && `${whose}: `}
      {scriptOf(scenario, owner)[index]}
    </code>
  );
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
      {(supports('trueWidths') || entry.metres !== undefined) && (
        <NumberField
          inline
          label="True width (m)"
          unit="m"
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
      <p class="selected-text">{entry.exit ? `Exit “${entry.exit}”` : 'Area'}</p>
      <NumberField
        inline
        label="Closes at (s)"
        unit="s"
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
