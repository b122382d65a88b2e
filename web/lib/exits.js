/** @import { Cell, Exit, GridWithExits, Report } from './types.js' */

import { cellAtIndex } from './cells.js';
import { SYMBOL } from './codes.js';

/**
 * @param {GridWithExits} grid
 * @param {Cell} cell
 * @returns {number} The index of its nearest exit, or -1 if it has no way out.
 */
export function exitAt({ width, nearestExit }, [x, y]) {
  return nearestExit[y * width + x];
}

/**
 * @param {Report} report
 * @param {Cell} cell
 * @returns {Exit | undefined} The one that the cell is on or nearest to, if it has a way out.
 */
export function exitNear({ grid, exits }, cell) {
  return grid ? exits[exitAt(grid, cell)] : undefined;
}

/**
 * @param {GridWithExits} grid
 * @returns {Cell[][]} The cells of each exit, as the engine joins and numbers them.
 */
export function exitsOf(grid) {
  const { cells, nearestExit } = grid;
  /** @type {Cell[][]} */
  const exits = [];
  for (let at = cells.indexOf(SYMBOL.exit); at >= 0; at = cells.indexOf(SYMBOL.exit, at + 1)) {
    exits[nearestExit[at]] ??= [];
    exits[nearestExit[at]].push(cellAtIndex(grid, at));
  }
  return exits;
}
