// Which of a scenario's floors and stairs a cell lies on.

/** @import { Cell, Corners, Report } from './types.js' */

/** @typedef {Report['stairs'][number]} Stair */

/**
 * @param {Corners} area
 * @param {Cell} cell
 */
export function holds([x0, y0, x1, y1], [x, y]) {
  return x >= x0 && y >= y0 && x <= x1 && y <= y1;
}

/**
 * @param {Stair} stair
 * @returns {Corners[]} One that joins two floors has a half on each.
 */
export function halvesOf({ area, continues }) {
  return continues ? [area, continues] : [area];
}

/**
 * Whether two neighbouring corners of a route lie on the two halves of one stair.
 * @param {Stair[]} stairs
 * @param {Cell} from
 * @param {Cell} to
 */
export function changesFloor(stairs, from, to) {
  /** @type {(top: Cell, foot: Cell) => boolean} */
  const descends = (top, foot) =>
    stairs.some(({ area, continues }) => continues && holds(area, top) && holds(continues, foot));
  return descends(from, to) || descends(to, from);
}
