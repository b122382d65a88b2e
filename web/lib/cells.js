// The cells of a report's grid, and of lines and routes across it.

/** @import { Cell, Grid, Stair } from './types.js' */
/** @import { Cells } from './units.js' */

import { changesFloor } from './areas.js';
import { SYMBOL } from './codes.js';

/**
 * @param {Grid} grid
 * @param {Cell} cell
 * @returns {number} One of `SYMBOL`. Beyond the map is wall.
 */
export function symbolAt({ width, height, cells }, [x, y]) {
  return x < 0 || y < 0 || x >= width || y >= height ? SYMBOL.wall : cells[y * width + x];
}

/**
 * @param {{ width: Cells }} grid
 * @param {number} index Into an array by cell: `y * width + x`.
 * @returns {Cell}
 */
export function cellAtIndex({ width }, index) {
  return [index % width, Math.floor(index / width)];
}

/**
 * @param {Cell} from
 * @param {Cell} to
 * @returns {Cell[]} A straight line with both its ends. Neighbours may touch only at a corner.
 */
export function cellsAlong([x0, y0], [x1, y1]) {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = step / (steps || 1);
    return [Math.round(x0 + share * (x1 - x0)), Math.round(y0 + share * (y1 - y0))];
  });
}

/**
 * @param {Stair[]} stairs
 * @param {Cell[]} corners As `sim.routes()` gives them.
 * @returns {Cell[]} Every cell of the route. A change of floor is one move.
 */
export function cellsOfRoute(stairs, corners) {
  return corners.flatMap((to, index) => {
    const from = corners[index - 1];
    return !from || changesFloor(stairs, from, to) ? [to] : cellsAlong(from, to).slice(1);
  });
}
