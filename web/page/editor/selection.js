// The scenario as the editor sees it, what is selected in it, and the way that edits reach it.

/** @import { Offset } from '../../view/area.js' */
/** @import { EditResult, Selection } from './tools/tool.js' */

import { batch, computed, effect, signal } from '@preact/signals';
import { formatScenario } from '../../lib/scenario-text.js';
import { fitCamera } from '../state/camera.js';
import { chosenClass, scriptOwner } from '../state/chosen-class.js';
import { engine } from '../state/engine.js';
import { report, scenarioText, setScenarioText } from '../state/scenario.js';
import { chooseTool, tool } from './active-tool.js';
import { clearArea } from './edits/areas.js';
import { editableOf } from './edits/editable.js';
import { finishEdit } from './edits/finish-edit.js';
import { forChosenClass, removeItems } from './edits/items.js';
import { offsetWithin } from './edits/shapes.js';
import { announce, refusal } from './loader.js';
import { moved } from './tools/selecting.js';

/** @typedef {NonNullable<typeof editable.value>} Editable */

/** For so many edits of one item, undo keeps it selected. */
const MAX_TEXTS = 50;

const asRead = computed(() => editableOf(engine, report.value));

/** Null while the text is too broken for an edit to be written back without loss. */
export const editable = computed(
  () =>
    asRead.value && { ...asRead.value, chosenClass: chosenClass.value, owner: scriptOwner.value },
);

/**
 * It holds for the texts in which it was selected, the latest last, so an undo of its fields keeps
 * it. In any other text, its key may mean something else.
 */
const chosen = signal(
  /** @type {{ texts: string[], select: EditResult['select'] } | null} */ (null),
);

export const selection = computed(() => {
  const { texts, select } = chosen.value ?? {};
  if (!select || !texts?.includes(scenarioText.value)) return null;
  if (select.type === 'cells') return /** @type {Selection} */ (select);
  const { items = [] } = editable.value ?? {};
  return items.find(({ type, key }) => type === select.type && key === select.key) ?? null;
});

effect(() => {
  if (tool.value !== 'select') deselect();
});

effect(() => {
  scenarioText.value;
  tool.value;
  refusal.value = '';
});

/**
 * @param {() => EditResult} edit A `RangeError` from it is shown to the user, and changes nothing.
 * @param {{ coalesce?: string }} [options]
 */
export function commit(edit, options) {
  const before = asRead.peek();
  try {
    const { scenario, select, note, refit } = edit();
    batch(() => {
      refusal.value = '';
      if (before && scenario && scenario !== before.scenario) {
        const finished = finishEdit(before, scenario, (draft) =>
          engine.check(JSON.stringify(draft)),
        );
        setScenarioText(formatScenario(finished.scenario), options);
        announce([...finished.notes, note].join(' ').trim());
      }
      chosen.value = { texts: [...earlierTexts(select), scenarioText.peek()], select };
      if (refit) fitCamera();
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    refusal.value = error.message;
  }
}

/** @param {EditResult['select']} next */
function earlierTexts(next) {
  const { texts = [], select } = chosen.peek() ?? {};
  if (!next || next.type === 'cells' || select?.type !== next.type) return [];
  return select.key === next.key ? texts.slice(-MAX_TEXTS) : [];
}

export function deselect() {
  chosen.value = null;
}

export function selectAll() {
  const area = editable.value?.bounds;
  if (!area) return;
  chooseTool('select');
  commit(() => ({ select: { type: 'cells', area } }));
}

export function deleteSelection() {
  const [plan, selected] = [editable.value, selection.value];
  if (!plan || !selected) return;
  commit(() => {
    if (selected.type === 'cells') {
      return { scenario: clearArea(plan.scenario, plan.goals, selected.area) };
    }
    const { scenario, goals, item } = forChosenClass(plan, selected);
    return { scenario: removeItems(scenario, goals, [item]) };
  });
}

/** The scenario before a series of nudges, so that what the selection passes over comes back. */
let nudging = /** @type {{ from: Editable, selected: Selection,
  offset: Offset, result: typeof chosen.value } | undefined} */ (undefined);

/** @param {Offset} step */
export function nudgeSelection([dx, dy]) {
  if (!editable.value || !selection.value) return;
  const {
    from,
    selected,
    offset: [x, y],
  } = nudging?.result === chosen.value && nudging.result?.texts.at(-1) === scenarioText.value
    ? nudging
    : { from: editable.value, selected: selection.value, offset: [0, 0] };
  const offset = offsetWithin(selected.area, [x + dx, y + dy], from.bounds);
  commit(() => ({ scenario: from.scenario, ...moved(from, selected, offset) }), {
    coalesce: 'nudge',
  });
  nudging = { from, selected, offset, result: chosen.value };
}
