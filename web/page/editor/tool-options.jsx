// The fields of the selection, or else the choices of the tool in hand.

/** @import { Signal } from '@preact/signals' */
/** @import { Selection } from './tools/tool.js' */

import { useSignal } from '@preact/signals';
import { useId } from 'preact/hooks';
import { PALETTES } from '../../view/palette.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberInput } from '../controls/number-input.jsx';
import { CrowdFields } from '../panel/crowd-fields.jsx';
import { theme } from '../state/theme.js';
import { resizeMap } from './edits/areas.js';
import { renamePlace, updateEntry } from './edits/items.js';
import { sizeOf } from './edits/shapes.js';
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
const LONGEST_NAME = 60;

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
function SelectionFields({ plan: { scenario, goals }, selected }) {
  if (selected.type === 'cells') {
    const { width, height } = sizeOf(selected.area);
    return <p class="selected-text">{`${width} × ${height} cells`}</p>;
  }
  const { type, key } = selected;
  if (type === 'thinWall' || type === 'doorway') {
    return <p class="selected-text">{TOOLS[type].label}</p>;
  }
  if (type === 'goal') return <code class="selected-text">{scenario.goals?.[Number(key)]}</code>;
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
      scenario: updateEntry(scenario, `${type}s`, index, changes),
      select: selected,
    }));
  const name = (
    <NameField
      label={type === 'gate' ? 'Gate' : 'Crowd'}
      value={scenario[`${type}s`]?.[index].name ?? ''}
      onCommit={(to) => update({ name: to || undefined })}
    />
  );
  if (type === 'gate') return name;
  const crowd = scenario.crowds?.[index];
  if (!crowd) return null;
  const { kind = 'adult', count = '' } = crowd;
  return (
    <>
      {name}
      <select
        aria-label="Kind of crowd"
        value={kind}
        onChange={({ currentTarget }) => update({ kind: currentTarget.value })}
      >
        {Object.entries(KINDS).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      <NumberField label="Count" value={count} onCommit={(to) => update({ count: to })} />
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

/** @param {{ label: string, value: string, onCommit: (name: string) => void }} props */
function NameField({ label, value, onCommit }) {
  const typed = useSignal(/** @type {string | null} */ (null));
  return (
    <label class="option name-option">
      <span>{label}</span>
      <input
        type="text"
        aria-label={`${label} name`}
        placeholder="Name"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        maxLength={LONGEST_NAME}
        value={typed.value ?? value}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
        }}
        onChange={({ currentTarget }) => {
          typed.value = null;
          onCommit(currentTarget.value.trim());
        }}
      />
    </label>
  );
}

/**
 * @param {{ label: string, value: number | string,
 *   onCommit: (value: number | string | undefined) => void }} props
 */
function NumberField({ label, value, onCommit }) {
  const id = useId();
  return (
    <div class="option">
      <label for={id}>{label}</label>
      <NumberInput id={id} aria-label={label} value={value} onCommit={onCommit} />
    </div>
  );
}
