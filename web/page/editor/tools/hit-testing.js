// What lies under the pointer.

/** @import { Cell } from '../../../lib/index.js' */
/** @import { Pixels } from '../../../lib/units.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { Box, Camera, Pixel } from '../../../view/camera.js' */
/** @import { Handle, PointerInput, Selection, ToolContext } from './tool.js' */

import { areaBetween, contains, SIDES } from '../../../view/area.js';
import { pinBoxes } from '../../../view/plan/goal-markers.js';
import { drawnAt, PEOPLE, TEACHER } from '../edits/cells.js';
import { goalKey } from '../edits/goals.js';
import { encloses, shifted, sizeOf } from '../edits/shapes.js';

/** How far from a handle a press still takes it. */
const REACH_PIXELS = { mouse: 7, touch: 16 };
/** In cells. */
const THIN_WALL_INSET = 0.33;

/** The types of item that cover an area of floor. */
const ZONES = ['crowd', 'floor', 'stair', 'lowerStair', 'closure'];

/** @type {Handle[]} */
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
 * @returns {Handle[]}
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
  const [insetX, insetY] = [Math.abs(dx) * THIN_WALL_INSET, Math.abs(dy) * THIN_WALL_INSET];
  return { x0: x0 + insetX, y0: y0 + insetY, x1: x1 - insetX, y1: y1 - insetY };
}

/**
 * @param {Camera} camera
 * @param {Area} area
 * @param {Handle} handle
 * @returns {Pixel}
 */
export function handlePixel(camera, area, [x, y]) {
  const { left, top, width, height } = camera.box(area);
  return { x: left + (width * (1 + x)) / 2, y: top + (height * (1 - y)) / 2 };
}

/**
 * @param {Camera} camera
 * @param {Selection} selection
 * @param {PointerInput} input
 */
export function handleAt(camera, selection, input) {
  /** @param {Handle} handle */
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
 * @param {PointerInput} input
 * @returns {Handle | undefined} That of the side or corner that the pointer is on.
 */
export function edgeAt(camera, area, input) {
  const reach = 2 * reachOf(input);
  const box = camera.box(area);
  if (!isNear(box, input, reach)) return undefined;
  /** @type {(from: Pixels, size: Pixels) => number} */
  const side = (from, size) => {
    if (Math.min(from, size - from) > reach) return 0;
    return from < size / 2 ? -1 : 1;
  };
  const x = side(input.pixel.x - box.left, box.width);
  const y = side(box.top + box.height - input.pixel.y, box.height);
  return x || y ? [x, y] : undefined;
}

/**
 * @param {ToolContext} context
 * @param {PointerInput} input
 * @returns {Selection[]} Those whose pins are shown there: the chosen class's, or else anyone's.
 */
export function goalsAt({ camera, goals, chosenClass, owner, items }, input) {
  const keys = goals
    .filter((goal) => !goal.hasNoPin && (!chosenClass || goal.owner === owner))
    .filter((goal) => isOnPin(camera, goal, input))
    .map(goalKey);
  return items.filter(({ type, key }) => type === 'goal' && keys.includes(key));
}

/**
 * @param {Camera} camera
 * @param {{ cell: Cell | null }} pin
 * @param {PointerInput} input
 */
export function isOnPin(camera, pin, input) {
  const margin = input.isTouch ? REACH_PIXELS.touch / 2 : 0;
  return pinBoxes(camera, [pin]).some((box) => isNear(box, input, margin));
}

/**
 * What a press picks up at once. Crowds are not among them: a drag inside one frames cells.
 * @param {ToolContext} context
 * @param {PointerInput} input
 * @returns {Selection | undefined}
 */
export function grabbedAt(context, input) {
  const { selection } = context;
  const isInSelection = selection && contains(selection.area, input.cell);
  if (isInSelection && (selection.type === 'cells' || selection.type === 'goal')) return selection;
  const things = thingsAt(context, input);
  if (things.length > 0) return things.find((thing) => isSame(thing, selection)) ?? things[0];
  // All else lies on a floor, and must stay within reach while that is selected.
  if (selection?.type === 'floor') return undefined;
  return isInSelection && !('derived' in selection && selection.derived) ? selection : undefined;
}

/**
 * What a click selects: the topmost, and with each further click the next below it.
 * @param {ToolContext} context
 * @param {PointerInput} input
 * @returns {Selection | undefined}
 */
export function clickedAt(context, input) {
  const { selection, isRepeat } = context;
  const stack = [...thingsAt(context, input), ...zonesAt(context, input.cell)];
  const last = isRepeat ? stack.findIndex((thing) => isSame(thing, selection)) : -1;
  return stack[(last + 1) % stack.length];
}

/**
 * @param {ToolContext} context
 * @param {PointerInput} input
 * @returns {Selection[]} The topmost first.
 */
function thingsAt(context, input) {
  const { scenario, items, camera } = context;
  // On a small plan, a cell is too little to aim at.
  const margin = Math.max(0, reachOf(input) - camera.scale / 2);
  /** @param {string} wanted */
  const itemsAt = (wanted) =>
    items.filter(
      (item) => item.type === wanted && isNear(camera.box(outlineOf(item)), input, margin),
    );
  /** @type {Selection[]} */
  const people = PEOPLE.includes(drawnAt(scenario, input.cell))
    ? [{ type: 'cells', area: areaBetween(input.cell) }]
    : [];
  const waiting = itemsAt('teacher').filter(
    ({ area }) => drawnAt(scenario, [area.x0, area.y0]) !== TEACHER,
  );
  return [
    ...goalsAt(context, input),
    ...['place', 'thinWall', 'gate'].flatMap(itemsAt),
    ...people,
    ...waiting,
    ...itemsAt('doorway'),
  ];
}

/**
 * @param {ToolContext} context
 * @param {Cell} cell
 * @returns {Selection[]} The smallest first, so that one within another can be reached.
 */
function zonesAt({ items }, cell) {
  /** @param {Selection} item */
  const cells = ({ area }) => sizeOf(area).width * sizeOf(area).height;
  return items
    .filter(({ type, area }) => ZONES.includes(type) && contains(area, cell))
    .sort((a, b) => cells(a) - cells(b) || ZONES.indexOf(b.type) - ZONES.indexOf(a.type));
}

/**
 * @param {Selection} one
 * @param {Selection | null} other
 */
function isSame(one, other) {
  if (one.type !== other?.type) return false;
  return 'key' in one && 'key' in other ? one.key === other.key : encloses(other.area, one.area);
}

/**
 * @param {Box} box
 * @param {PointerInput} input
 * @param {Pixels} margin
 */
function isNear({ left, top, width, height }, { pixel: { x, y } }, margin) {
  return (
    x >= left - margin &&
    x <= left + width + margin &&
    y >= top - margin &&
    y <= top + height + margin
  );
}

/**
 * @param {PointerInput} input
 * @returns {Pixels}
 */
function reachOf({ isTouch }) {
  return REACH_PIXELS[isTouch ? 'touch' : 'mouse'];
}
