// A guess at which teacher a drawn crowd is meant for. It only fills in the crowd's `class`.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { Cells } from '../../../lib/units.js' */
/** @import { Area } from '../../../view/area.js' */

import { areaOf, contains } from '../../../view/area.js';
import { boundsOf, drawnAt, WALL } from './cells.js';
import { areIntegers } from './entries.js';
import { pieceKey, piecesOf } from './pieces.js';
import { nearestCell } from './shapes.js';

/**
 * @param {Scenario} scenario
 * @param {number} crowd
 * @returns {Area} The whole map, if it gives none that can be read.
 */
export function areaOfCrowd(scenario, crowd) {
  const area = scenario.crowds?.[crowd]?.area;
  return area && areIntegers(area, 4) ? areaOf(area) : boundsOf(scenario);
}

/**
 * The teacher who stands in a crowd's area or, failing that, in its room. One who has a crowd
 * already counts only in the area itself, and only if no other stands there.
 * @template {{ cell: Cell }} Candidate
 * @param {Scenario} scenario
 * @param {number} crowd
 * @param {Candidate[]} teachers
 * @param {(teacher: Candidate) => boolean} isTaken
 * @returns {Candidate | undefined} None if several stand in the area, as they then share it.
 */
export function teacherInRoom(scenario, crowd, teachers, isTaken) {
  const area = areaOfCrowd(scenario, crowd);
  const inside = teachers.filter(({ cell }) => contains(area, cell));
  if (inside.length === 1) return inside[0];
  const free = (inside.length > 0 ? inside : teachers).filter((teacher) => !isTaken(teacher));
  if (inside.length > 0) return free.length === 1 ? free[0] : undefined;
  const thinWalls = new Set(piecesOf(scenario, 'thinWalls').map(pieceKey));
  /** @type {(x: Cells, y: Cells) => boolean} */
  const isWall = (x, y) =>
    Number.isInteger(x + y) ? drawnAt(scenario, [x, y]) === WALL : thinWalls.has(`${x} ${y}`);
  return free
    .sort((a, b) => cellsFrom(area, a.cell) - cellsFrom(area, b.cell))
    .find(({ cell }) => !isWalledOff(area, cell, isWall));
}

/**
 * @param {Area} area
 * @param {Cell} cell
 * @returns {Cells}
 */
export function cellsFrom(area, [x, y]) {
  const [nearX, nearY] = nearestCell(area, [x, y]);
  return Math.hypot(x - nearX, y - nearY);
}

/**
 * Whether some row or column between an area and a cell is mostly wall where it passes the area.
 * A wall with a door in it is, and a row with a table is not.
 * @param {Area} area
 * @param {Cell} cell
 * @param {(x: Cells, y: Cells) => boolean} isWall Half-way between two cells is their edge.
 */
function isWalledOff(area, [x, y], isWall) {
  const [nearX, nearY] = nearestCell(area, [x, y]);
  return (
    hasWallBetween(x, nearX, [area.y0, area.y1], isWall) ||
    hasWallBetween(y, nearY, [area.x0, area.x1], (row, column) => isWall(column, row))
  );
}

/**
 * @param {Cells} from
 * @param {Cells} to The area's own edge, which may have been dragged onto the wall.
 * @param {[first: Cells, last: Cells]} span
 * @param {(line: Cells, along: Cells) => boolean} isWall
 */
function hasWallBetween(from, to, [first, last], isWall) {
  for (let line = to; line !== from; line += Math.sign(from - to) / 2) {
    let walls = 0;
    for (let along = first; along <= last; along++) walls += Number(isWall(line, along));
    if (2 * walls > last - first + 1) return true;
  }
  return false;
}
