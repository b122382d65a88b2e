// Which of a scenario's floors and stairs a cell lies on.

/** @import { Cell, Corners, Stair } from './types.js' */
/** @import { Cells } from './units.js' */

/** How far from a flight someone can be, one step before or after its jump. */
const STEP_CELLS = 2;

/**
 * @param {Corners} area
 * @param {Cell} cell
 * @param {Cells} [margin] To add on every side.
 */
export function holds([x0, y0, x1, y1], [x, y], margin = 0) {
  return x >= x0 - margin && y >= y0 - margin && x <= x1 + margin && y <= y1 + margin;
}

/**
 * @param {Stair} stair
 * @returns {Corners[]} One that joins two floors has a half on each.
 */
export function halvesOf({ area, continues }) {
  return continues ? [area, continues] : [area];
}

/**
 * Whether a person's step, or a straight part of a route, jumps between the halves of a stair.
 * @param {Stair[]} stairs
 * @param {Cell} from
 * @param {Cell} to
 */
export function changesFloor(stairs, from, to) {
  return stairs.some((stair) => descends(stair, from, to) || descends(stair, to, from));
}

/**
 * Halves may lie so close on the map that only the jump tells a change of floor from a step.
 * @param {Stair} stair
 * @param {Cell} from
 * @param {Cell} to
 */
function descends({ area, continues, jump }, from, to) {
  if (!jump || !continues) return false;
  if (!holds(area, from, STEP_CELLS) || !holds(continues, to, STEP_CELLS)) return false;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return Math.hypot(dx - jump[0], dy - jump[1]) < Math.hypot(dx, dy);
}
