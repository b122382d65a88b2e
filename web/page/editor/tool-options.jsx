// The fields of the selection, or else the choices of the tool in hand.

/** @import { Signal } from '@preact/signals' */
/** @import { Selection } from './tools/tool.js' */

import { useSignal } from '@preact/signals';
import { PALETTES } from '../../view/palette.js';
import { Dialog } from '../controls/dialog.jsx';
import { CrowdFields } from '../panel/crowd-fields.jsx';
import { report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { resizeMap } from './edits/areas.js';
import { EXIT, symbolAt } from './edits/cells.js';
import { updateEntry } from './edits/entries.js';
import { goalKey, scriptOf } from './edits/goals.js';
import { renamePlace } from './edits/items.js';
import { sizeOf } from './edits/shapes.js';
import { linkStairs, unlinkStair } from './edits/storeys.js';
import { NameField, NumberField, OptionList } from './option-fields.jsx';
import { commit, deleteSelection, editable, selection } from './selection.js';
import { ToolButton } from './tool-button.jsx';
import {
  BRUSHES,
  brush,
  chooseBrush,
  crowdKind,
  goalVerb,
  strokeMode,
  TOOLS,
  tool,
} from './toolbox.js';

/** @typedef {NonNullable<typeof editable.value>} Editable */

const KINDS = { child: 'Children', adult: 'Adults' };
const VERBS = { gather: 'Gather', guard: 'Guard' };
const MODES = { draw: 'Draw', erase: 'Erase' };
const SLIDERS = 'M4 8h9M17 8h3M15 5.5v5M4 16h3M11 16h9M9 13.5v5';
const BIN = 'M5 7h14M10 7V4.5h4V7M7 7l.8 12.5h8.4L17 7M10.5 11v5M13.5 11v5';
const SLOPES = {
  north: 'Down to the north',
  east: 'Down to the east',
  south: 'Down to the south',
  west: 'Down to the west',
};
const SECTIONS = /** @type {const} */ ({
  gate: 'gates',
  crowd: 'crowds',
  teacher: 'classes',
  floor: 'floors',
  stair: 'stairs',
  lowerStair: 'stairs',
  closure: 'closures',
});

export function ToolOptions() {
  const [plan, selected] = [editable.value, selection.value];
  if (plan && selected) {
    return (
      <>
        <SelectionFields plan={plan} selected={selected} />
        <ToolButton label="Delete" keys="Delete" icon={BIN} onClick={deleteSelection} />
      </>
    );
  }
  const listing = TOOLS[tool.value];
  return (
    <>
      {'paints' in listing && <Brushes />}
      {tool.value === 'crowd' && <Choice label="Kind of crowd" names={KINDS} chosen={crowdKind} />}
      {tool.value === 'goal' && <Choice label="Kind of goal" names={VERBS} chosen={goalVerb} />}
      {(tool.value === 'thinWall' || tool.value === 'doorway') && (
        <Choice label="Mode" names={MODES} chosen={strokeMode} />
      )}
      {tool.value === 'size' && plan && <MapSize plan={plan} />}
      <p class="hint">{listing.hint}</p>
    </>
  );
}

function Brushes() {
  return (
    <fieldset class="chips brushes" aria-label="Brush">
      {BRUSHES.map((each, index) => (
        <button
          key={each.label}
          type="button"
          aria-label={each.label}
          aria-pressed={each === brush.value}
          title={`${each.label} (${index + 1})`}
          onClick={() => chooseBrush(each)}
        >
          <span
            class={each.round ? 'swatch round' : 'swatch'}
            style={{ background: PALETTES[theme.value][each.colour] }}
          />
          <span class="brush-name">{each.label}</span>
        </button>
      ))}
    </fieldset>
  );
}

/** @param {{ label: string, names: Record<string, string>, chosen: Signal<string> }} props */
function Choice({ label, names, chosen }) {
  return (
    <fieldset class="chips" aria-label={label}>
      {Object.entries(names).map(([value, name]) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === chosen.value}
          onClick={() => {
            chosen.value = value;
          }}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}

/**
 * The top left corner stays where it is.
 * @param {{ plan: Editable }} props
 */
function MapSize({ plan: { scenario, goals, bounds } }) {
  const { width, height } = sizeOf(bounds);
  /** @param {Partial<typeof bounds>} sides */
  const resize = (sides) =>
    commit(() => ({ scenario: resizeMap(scenario, goals, { ...bounds, ...sides }), refit: true }));
  return (
    <>
      <NumberField label="Width" value={width} onCommit={(to) => resize({ x1: Number(to) - 1 })} />
      <NumberField
        label="Height"
        value={height}
        onCommit={(to) => resize({ y0: height - Number(to) })}
      />
    </>
  );
}

/** @param {{ plan: Editable, selected: Selection }} props */
function SelectionFields({ plan: { scenario, goals, items }, selected }) {
  if (selected.type === 'cells') {
    const { width, height } = sizeOf(selected.area);
    return <p class="selected-text">{`${width} × ${height} cells`}</p>;
  }
  const { type, key } = selected;
  if (type === 'thinWall' || type === 'doorway') {
    return <p class="selected-text">{TOOLS[type].label}</p>;
  }
  if (type === 'goal') {
    const goal = goals.find((each) => goalKey(each) === key);
    return <code class="selected-text">{goal && scriptOf(scenario, goal.owner)[goal.index]}</code>;
  }
  if (type === 'place') {
    /** @param {string} name */
    const rename = (name) =>
      commit(() => ({
        scenario: renamePlace(scenario, goals, String(key), name),
        select: { type, key: name },
      }));
    return <NameField label="Place" value={String(key)} onCommit={rename} />;
  }

  const index = Number(key);
  /** @param {object} changes */
  const update = (changes) =>
    commit(() => ({
      scenario: updateEntry(scenario, SECTIONS[type], index, changes),
      select: selected,
    }));
  if (type === 'teacher') return null;
  if (type === 'closure') {
    const { at = '', exit } = scenario.closures?.[index] ?? {};
    return (
      <>
        <p class="selected-text">{exit ? `Exit ${exit}` : 'Area'}</p>
        <NumberField label="Closes at (s)" value={at} onCommit={(to) => update({ at: to })} />
      </>
    );
  }
  const name = (
    <NameField
      label={TOOLS[type === 'lowerStair' ? 'stair' : type].label}
      value={scenario[SECTIONS[type]]?.[index].name ?? ''}
      onCommit={(to) => update({ name: to || undefined })}
    />
  );
  if (type === 'floor') return name;
  if (type === 'gate') {
    const metres = scenario.gates?.[index].metres ?? '';
    return (
      <>
        {name}
        <NumberField
          label="True width (m)"
          value={metres}
          onCommit={(to) => update({ metres: to })}
        />
      </>
    );
  }
  if (type !== 'crowd') {
    const stairs = scenario.stairs ?? [];
    const { down, continues } = stairs[index];
    const loose = items.filter(
      (item) => item.type === 'stair' && item.key !== index && !stairs[Number(item.key)].continues,
    );
    const lowerHalves = continues
      ? [['linked', 'Linked']]
      : loose.map((item) => [
          `${item.key}`,
          `Continues at ${stairs[Number(item.key)].name ?? `stair ${Number(item.key) + 1}`}`,
        ]);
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
        {name}
        <OptionList
          label="Slope"
          value={down}
          options={Object.entries(SLOPES)}
          onChange={(to) => update({ down: to })}
        />
        <OptionList
          label="Lower half"
          value={continues ? 'linked' : ''}
          options={[['', 'Not linked'], ...lowerHalves]}
          onChange={link}
        />
      </>
    );
  }
  const crowd = scenario.crowds?.[index];
  if (!crowd) return null;
  const { kind = 'adult', count = '' } = crowd;
  const { classes, places } = report.value;
  const exits = places.filter(({ cell }) => symbolAt(scenario, cell) === EXIT);
  const [member, label, unset, choices] =
    kind === 'child'
      ? /** @type {const} */ (['class', 'Class of the crowd', 'Nearest teacher', classes])
      : /** @type {const} */ (['exit', 'Exit of the crowd', 'Any exit', exits]);
  return (
    <>
      {name}
      <select
        aria-label="Kind of crowd"
        value={kind}
        onChange={({ currentTarget }) =>
          update({ kind: currentTarget.value, class: undefined, exit: undefined })
        }
      >
        {Object.entries(KINDS).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      <NumberField label="Count" value={count} onCommit={(to) => update({ count: to })} />
      {(choices.length > 0 || crowd[member]) && (
        <OptionList
          label={label}
          value={crowd[member] ?? ''}
          options={[['', unset], ...choices.map((each) => [each.name, each.name])]}
          onChange={(to) => update({ [member]: to || undefined })}
        />
      )}
      <CrowdParameters crowd={crowd} index={index} onChange={update} />
    </>
  );
}

/** @param {Parameters<typeof CrowdFields>[0]} props */
function CrowdParameters(props) {
  const isOpen = useSignal(false);
  /** @param {boolean} open */
  const setOpen = (open) => () => {
    isOpen.value = open;
  };
  return (
    <>
      <ToolButton label="The crowd’s parameters" icon={SLIDERS} onClick={setOpen(true)} />
      {isOpen.value && (
        <Dialog title="The crowd’s parameters" onClose={setOpen(false)}>
          <div class="narrow-dialog">
            <CrowdFields {...props} />
          </div>
        </Dialog>
      )}
    </>
  );
}
