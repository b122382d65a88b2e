// From a press to its release. Until then the scenario stays as it is and only a preview is
// drawn, so a stroke costs the same on a map of any size, and is one step to undo.

/** @import { ToolName } from './toolbox.js' */
/** @import { Preview, PointerInput, Tool } from './tools/tool.js' */

import { computed, effect, signal } from '@preact/signals';
import { routePinCell } from '../../view/plan/goal-markers.js';
import { shownCamera } from '../state/camera.js';
import { player } from '../state/run.js';
import { report, scenarioText } from '../state/scenario.js';
import { shownRoutes } from '../state/scene.js';
import { brush, crowdKind, goalWord, strokeMode, tool } from './active-tool.js';
import { refusal } from './loader.js';
import { commit, editable, selection } from './selection.js';
import { handleAt } from './tools/hit-testing.js';
import { block, eraser, fill, line, pencil, room } from './tools/painting.js';
import { closure, crowd, floor, gate, goal, place, stair } from './tools/placing.js';
import { select, size } from './tools/selecting.js';
import { door, doorway, thinWall } from './tools/thin-walls-and-doors.js';

/** @type {Record<Exclude<ToolName, 'pan'>, Tool>} */
const BEHAVIOURS = {
  select,
  pencil,
  line,
  block,
  fill,
  room,
  thinWall,
  door,
  doorway,
  eraser,
  crowd,
  goal,
  place,
  gate,
  stair,
  floor,
  closure,
  size,
};

/** @type {((input: PointerInput) => Preview) | undefined} */
let follow;
/** The cell of the last press, unless that became a drag. */
let lastClick = '';

const exitPins = computed(() => {
  const scene = { report: report.value, roster: player.value?.roster, routes: shownRoutes.value };
  return (scene.routes ?? []).flatMap((legs, group) => {
    const cell = routePinCell(scene, group);
    const teacher = scene.report.teachers.find(({ name }) => name === scene.roster?.[group]?.name);
    return cell && teacher ? { cell, number: legs.length, teacher } : [];
  });
});

export const preview = signal(/** @type {Preview | null} */ (null));
export const hovered = signal(/** @type {PointerInput | null} */ (null));

/** What a click would do. */
export const hoverPreview = computed(() => {
  const input = hovered.value;
  return input && begin(input)?.(input);
});

export const cursor = computed(() => {
  if (tool.value === 'pan') return 'grab';
  const shown = preview.value ?? hoverPreview.value;
  return shown ? (shown.cursor ?? 'crosshair') : '';
});

// A preview belongs to the text and the tool that it began with.
effect(() => {
  scenarioText.value;
  tool.value;
  follow = undefined;
  lastClick = '';
  preview.value = null;
});

/** @param {PointerInput | null} input */
export function hover(input) {
  hovered.value = input;
}

/** @param {PointerInput} input */
export function press(input) {
  if (!editable.value) refusal.value = 'Mend the scenario’s text, or undo, before drawing on.';
  follow = begin(input);
  lastClick = `${input.cell}`;
  drag(input);
  hover(null);
}

/** @param {PointerInput} input */
export function drag(input) {
  if (input.hasMoved) lastClick = '';
  if (follow) preview.value = follow(input);
}

export function release() {
  const finish = preview.value?.finish;
  cancel();
  if (finish) commit(finish);
}

/** @returns {boolean} Whether there was a gesture to give up. */
export function cancel() {
  const wasDrawing = follow !== undefined;
  follow = undefined;
  preview.value = null;
  return wasDrawing;
}

/** @param {PointerInput} input */
function begin(input) {
  const camera = shownCamera.value;
  if (!editable.value || !camera || tool.value === 'pan') return undefined;
  const context = {
    ...editable.value,
    camera,
    selection: selection.value,
    exitPins: exitPins.value,
    isRepeat: lastClick === `${input.cell}`,
    brush: brush.value,
    crowdKind: crowdKind.value,
    goalWord: goalWord.value,
    strokeMode: strokeMode.value,
  };
  // What was just drawn can be stretched without a change of tool.
  const isOnHandle = selection.value && handleAt(camera, selection.value, input);
  return (isOnHandle ? select : BEHAVIOURS[tool.value])(context, input);
}
