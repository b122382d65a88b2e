// A door is a gap in a wall, and nothing else in the scenario.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { Cells } from '../../../lib/units.js' */
/** @import { Area } from '../../../view/area.js' */

import { areaBetween, contains } from '../../../view/area.js';
import { boundsOf, drawnAt, FLOOR, rewriteCells, WALL } from './cells.js';

/** In cells. Anything deeper is a block, and no wall to cut through. */
const THICKEST_WALL = 3;

/**
 * Exits and people stay.
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function openWalls(scenario, area) {
  return rewriteCells(scenario, [area], (at) =>
    drawnAt(scenario, at) === WALL ? FLOOR : undefined,
  );
}

/**
 * @param {Scenario} scenario
 * @param {Cell} cell Of wall.
 * @returns {Cell} Its neighbour along the wall, towards the farther end.
 */
export function nextAlongWall(scenario, cell) {
  const [east, west, north, south] = reachesFrom(scenario, cell, Infinity);
  const [x, y] = cell;
  if (east + west >= north + south) return [east >= west ? x + 1 : x - 1, y];
  return [x, north >= south ? y + 1 : y - 1];
}

/**
 * @param {Scenario} scenario
 * @param {Cell} from
 * @param {Cell} to In the same row or column.
 * @returns {Area} The cells between them, and the rest of the wall's thickness there.
 */
export function gapBetween(scenario, from, to) {
  const area = areaBetween(from, to);
  if (drawnAt(scenario, from) !== WALL) return area;
  const [east, west, north, south] = reachesFrom(scenario, from, THICKEST_WALL);
  if (from[1] === to[1] && north + south < THICKEST_WALL) {
    return { ...area, y0: area.y0 - south, y1: area.y1 + north };
  }
  if (from[0] === to[0] && east + west < THICKEST_WALL) {
    return { ...area, x0: area.x0 - west, x1: area.x1 + east };
  }
  return area;
}

/**
 * @param {Scenario} scenario
 * @param {Cell} cell
 * @param {Cells} max
 * @returns {Cells[]} For how many cells the wall goes on to the east, west, north and south.
 */
function reachesFrom(scenario, [x, y], max) {
  const bounds = boundsOf(scenario);
  /** @param {Cell} cell */
  const isWall = (cell) => contains(bounds, cell) && drawnAt(scenario, cell) === WALL;
  /** @type {(dx: number, dy: number) => number} */
  const reach = (dx, dy) => {
    let cells = 0;
    while (cells < max && isWall([x + (cells + 1) * dx, y + (cells + 1) * dy])) cells++;
    return cells;
  };
  return [reach(1, 0), reach(-1, 0), reach(0, 1), reach(0, -1)];
}
