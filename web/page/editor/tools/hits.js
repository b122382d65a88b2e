// What lies under the pointer.

/** @import { Cell } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { Camera } from '../../../view/camera.js' */
/** @import { Input, Selection, Situation } from './tool.js' */

import { areaBetween, contains, SIDES } from '../../../view/area.js';
import { pinBoxes } from '../../../view/plan/goal-markers.js';
import { PEOPLE, symbolAt } from '../edits/cells.js';
import { goalKey } from '../edits/goals.js';
import { shifted, sizeOf } from '../edits/shapes.js';

/** How far from a handle a press still takes it. */
const REACH_PIXELS = { mouse: 7, touch: 16 };
/** In cells. */
const SLIVER_INSET = 0.33;

/** The types of item that cover an area of floor. */
const ZONES = ['crowd', 'floor', 'stair', 'lowerStair', 'closure'];

/** @type {Cell[]} A handle is named by the sides that it moves: -1, 0 or 1 along x and y. */
export const ALL_HANDLES = [
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

/**
 * @param {Selection} selection
 * @returns {Cell[]}
 */
export function handlesOf(selection) {
  const { type, area } = selection;
  if (type === 'closure' && selection.derived) return [];
  if (ZONES.includes(type)) return ALL_HANDLES;
  if (type === 'thinWall') {
    const [dx, dy] = SIDES[selection.side ?? ''];
    return ALL_HANDLES.filter(([x, y]) => (x === 0 && dx !== 0) || (y === 0 && dy !== 0));
  }
  if (type !== 'gate' && type !== 'doorway') return [];
  const { width, height } = sizeOf(area);
  // One of a single cell can grow either way.
  return ALL_HANDLES.filter(([x, y]) => (y === 0 && height === 1) || (x === 0 && width === 1));
}

/**
 * Where a selection is framed. For a thin wall, that is a sliver along the edge of its cells.
 * @param {{ area: Area, side?: string }} selection
 * @returns {Area} In fractions of cells.
 */
export function outlineOf({ area, side }) {
  if (!side) return area;
  const [dx, dy] = SIDES[side];
  const { x0, y0, x1, y1 } = shifted(area, [dx / 2, dy / 2]);
  const [insetX, insetY] = [Math.abs(dx) * SLIVER_INSET, Math.abs(dy) * SLIVER_INSET];
  return { x0: x0 + insetX, y0: y0 + insetY, x1: x1 - insetX, y1: y1 - insetY };
}

/**
 * @param {Camera} camera
 * @param {Area} area
 * @param {Cell} handle
 */
export function handlePixel(camera, area, [x, y]) {
  const { left, top, width, height } = camera.box(area);
  return { x: left + (width * (1 + x)) / 2, y: top + (height * (1 - y)) / 2 };
}

/**
 * @param {Camera} camera
 * @param {Selection} selection
 * @param {Input} input
 */
export function handleAt(camera, selection, input) {
  /** @param {Cell} handle */
  const distance = (handle) => {
    const { x, y } = handlePixel(camera, outlineOf(selection), handle);
    return Math.hypot(x - input.pixel.x, y - input.pixel.y);
  };
  // The middle of a small item still moves it.
  const reach = Math.min(reachOf(input), distance([0, 0]));
  return handlesOf(selection)
    .filter((handle) => distance(handle) <= reach)
    .sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * @param {Camera} camera
 * @param {Area} area
 * @param {Input} input
 * @returns {Cell | undefined} The handle for the side or corner that the pointer is on.
 */
export function edgeAt(camera, area, input) {
  const reach = 2 * reachOf(input);
  const box = camera.box(area);
  if (!isNear(box, input, reach)) return undefined;
  /** @type {(from: number, size: number) => number} */
  const side = (from, size) => {
    if (Math.min(from, size - from) > reach) return 0;
    return from < size / 2 ? -1 : 1;
  };
  const x = side(input.pixel.x - box.left, box.width);
  const y = side(box.top + box.height - input.pixel.y, box.height);
  return x || y ? [x, y] : undefined;
}

/**
 * @param {Situation} situation
 * @param {Input} input
 */
export function goalAt({ camera, goals, owner, items }, input) {
  const margin = input.isTouch ? REACH_PIXELS.touch / 2 : 0;
  const goal = goals.find(
    (goal) =>
      goal.owner === owner && pinBoxes(camera, [goal]).some((box) => isNear(box, input, margin)),
  );
  return goal && items.find(({ type, key }) => type === 'goal' && key === goalKey(goal));
}

/**
 * What a press picks up at once. Crowds are not among them: a drag inside one frames cells.
 * @param {Situation} situation
 * @param {Input} input
 * @returns {Selection | undefined}
 */
export function grabbedAt(situation, input) {
  const { scenario, items, camera, selection } = situation;
  const isInSelection = selection && contains(selection.area, input.cell);
  if (isInSelection && selection.type === 'cells') return selection;
  // On a small plan, a cell is too little to aim at.
  const margin = Math.max(0, reachOf(input) - camera.scale / 2);
  /** @param {string} wanted */
  const itemAt = (wanted) =>
    items.find(
      (item) => item.type === wanted && isNear(camera.box(outlineOf(item)), input, margin),
    );
  const found = goalAt(situation, input) ?? itemAt('place') ?? itemAt('thinWall') ?? itemAt('gate');
  if (found) return found;
  if (PEOPLE.includes(symbolAt(scenario, input.cell))) {
    return { type: 'cells', area: areaBetween(input.cell) };
  }
  const doorway = itemAt('doorway');
  if (doorway) return doorway;
  // All else lies on a floor, and must stay within reach while that is selected.
  if (selection?.type === 'floor') return undefined;
  return isInSelection && !('derived' in selection && selection.derived) ? selection : undefined;
}

/**
 * @param {Situation} situation
 * @param {Cell} cell
 * @returns {Selection | undefined} The smallest, so that one within another can be reached.
 */
export function zoneAt({ items }, cell) {
  /** @param {Selection} item */
  const cells = ({ area }) => sizeOf(area).width * sizeOf(area).height;
  return items
    .filter(({ type, area }) => ZONES.includes(type) && contains(area, cell))
    .sort((a, b) => cells(a) - cells(b) || ZONES.indexOf(b.type) - ZONES.indexOf(a.type))[0];
}

/**
 * @param {import('../../../view/camera.js').Box} box
 * @param {Input} input
 * @param {number} margin
 */
function isNear({ left, top, width, height }, { pixel: { x, y } }, margin) {
  return (
    x >= left - margin &&
    x <= left + width + margin &&
    y >= top - margin &&
    y <= top + height + margin
  );
}

/** @param {Input} input */
function reachOf({ isTouch }) {
  return REACH_PIXELS[isTouch ? 'touch' : 'mouse'];
}
