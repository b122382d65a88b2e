// Where people were held up, and what those places are called.

/** @import { Cell, Grid, Report } from '../types.js' */
/** @import { Table } from './tables.js' */

import { halvesOf, holds } from '../areas.js';
import { cellAtIndex } from '../cells.js';
import { sumOf } from '../statistics.js';
import { formatCell, formatFigure } from '../wording.js';

/** @typedef {{ cell: Cell, seconds: number }} Spot */

/** A jam reaches this far from its worst cell: about the crowd at one door. */
export const JAM_CELLS = 4;
const MAX_JAMS = 5;
/** Below this share of all queuing, only the worst jam is worth a look. */
const MIN_SHARE = 0.05;

/**
 * @param {Report} report
 * @param {Iterable<number>} seconds On each cell, as `measures.queues` has them.
 * @returns {Spot[]} The cells that have any, the worst first.
 */
export function worstCells(report, seconds) {
  const grid = /** @type {Grid} */ (report.grid);
  /** @type {Spot[]} */
  const cells = [];
  let at = 0;
  for (const value of seconds) {
    if (value > 0) cells.push({ cell: cellAtIndex(grid, at), seconds: value });
    at++;
  }
  return cells.sort((a, b) => b.seconds - a.seconds);
}

/**
 * @param {Spot[]} cells The worst first.
 * @returns {Spot[]} The worst first. No cell counts twice.
 */
export function findJams(cells) {
  /** @type {Spot[]} */
  const jams = [];
  for (let left = cells; left.length > 0 && jams.length < MAX_JAMS; ) {
    const [{ cell }] = left;
    /** @param {Spot} other */
    const isNear = (other) => cellsApart(cell, other.cell) <= JAM_CELLS;
    jams.push({ cell, seconds: secondsOf(left.filter(isNear)) });
    left = left.filter((other) => !isNear(other));
  }
  jams.sort((a, b) => b.seconds - a.seconds);
  const min = MIN_SHARE * secondsOf(cells);
  return jams.filter(({ seconds }, rank) => rank === 0 || seconds >= min);
}

/**
 * @param {Report} report
 * @param {Spot[]} cells The worst first.
 * @returns {Table}
 */
export function jamTable(report, cells) {
  const total = secondsOf(cells);
  return {
    title: 'Jams',
    columns: ['Jam', 'Person-seconds', 'Share'],
    rows: findJams(cells).map(({ cell, seconds }) => [
      whereIs(report, cell),
      formatFigure(seconds),
      `${formatFigure((100 * seconds) / total, 0)}%`,
    ]),
  };
}

/**
 * Such as "Ground, by door, cell (14, 3)".
 * @param {Report} report
 * @param {Cell} cell
 */
export function whereIs({ floors, stairs, places, gates }, cell) {
  /** @param {Cell} other */
  const floorOf = (other) => floors.find(({ area }) => holds(area, other));
  const floor = floorOf(cell);
  const stair = stairs.find((each) => halvesOf(each).some((half) => holds(half, cell)));
  const [place] = [...places, ...gates.map(({ name, from }) => ({ name, cell: from }))]
    // Floors lie side by side on the map, so a near cell may be a storey away.
    .filter((other) => cellsApart(cell, other.cell) <= JAM_CELLS && floorOf(other.cell) === floor)
    .sort((a, b) => cellsApart(cell, a.cell) - cellsApart(cell, b.cell));
  const landmark = stair?.name ? `on ${stair.name}` : place && `by ${place.name}`;
  return [floor?.name, landmark, `cell ${formatCell(cell)}`].filter(Boolean).join(', ');
}

/** @type {(a: Cell, b: Cell) => number} */
const cellsApart = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));

/** @param {Spot[]} spots */
const secondsOf = (spots) => sumOf(spots.map(({ seconds }) => seconds));
