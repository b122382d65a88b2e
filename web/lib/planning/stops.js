// Finds the doors, corners and stair heads along a way through a map.

/** @import { Cell, Corners, Grid, Report } from '../types.js' */
/** @import { Cells } from '../units.js' */

import { halvesOf, holds } from '../areas.js';
import { symbolAt } from '../cells.js';
import { SYMBOL } from '../codes.js';

/** @typedef {{ label: string, cell: Cell }} Place */
/** @typedef {Place & { along: number }} Stop `along` counts the cells from the way's start. */

const WIDEST_DOOR_CELLS = 4;
/** A turn counts as a corner if it shows over this many cells on either side. */
const CORNER_ARM_CELLS = 7;
/** It must turn by about 57° or more. */
const CORNER_COSINE = 0.55;
const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** @type {(a: Cell, b: Cell) => Cells} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/**
 * The free cells in a line through one, as far as is needed to tell a door.
 * @param {Grid} grid
 * @param {Cell} cell
 * @param {number[]} direction
 */
function opening(grid, [x, y], [dx, dy]) {
  /** @type {Cell[]} */
  const cells = [];
  for (const sign of [1, -1]) {
    for (let far = sign > 0 ? 0 : 1; far <= 2 * WIDEST_DOOR_CELLS; far++) {
      /** @type {Cell} */
      const cell = [x + sign * far * dx, y + sign * far * dy];
      if (symbolAt(grid, cell) === SYMBOL.wall) break;
      cells.push(cell);
    }
  }
  return cells;
}

/**
 * @param {Grid} grid
 * @param {Cell} cell
 * @returns {Cell[] | undefined} The narrow gap that it lies in, if that opens out on both sides.
 */
function doorAt(grid, [x, y]) {
  for (const [dx, dy] of SIDES.slice(0, 2)) {
    const gap = opening(grid, [x, y], [dx, dy]);
    /** @param {number} far */
    const isWider = (far) =>
      opening(grid, [x + far * dy, y + far * dx], [dx, dy]).length > gap.length + 1;
    if (gap.length <= WIDEST_DOOR_CELLS && [-2, -1].some(isWider) && [1, 2].some(isWider)) {
      return gap;
    }
  }
}

/**
 * @param {Cell[]} way
 * @param {number} along
 */
function turnsAt(way, along) {
  const [before, cell, after] = [-1, 0, 1].map((arms) => way[along + arms * CORNER_ARM_CELLS]);
  if (!before || !after) return false;
  const product =
    (cell[0] - before[0]) * (after[0] - cell[0]) + (cell[1] - before[1]) * (after[1] - cell[1]);
  return product / (distance(before, cell) * distance(cell, after)) < CORNER_COSINE;
}

/**
 * Where a class could gather and a teacher could stand guard on one way out, and the narrows
 * which, once shut, would force another way.
 * @param {Report} report
 * @param {Cell[]} way
 */
export function findStops(report, way) {
  const grid = /** @type {Grid} */ (report.grid);
  /** @type {(cell: Cell) => Corners | undefined} */
  const stairAt = (cell) => report.stairs.flatMap(halvesOf).find((area) => holds(area, cell));
  /** @type {(cell: Cell) => boolean} */
  const canStandOn = (cell) =>
    symbolAt(grid, cell) !== SYMBOL.wall && symbolAt(grid, cell) !== SYMBOL.exit && !stairAt(cell);
  /** @type {Stop[]} */
  const gathers = [];
  /** @type {Stop[]} */
  const guards = [];
  /** @type {Cell[][]} */
  const doors = [];
  /** @type {Corners[]} */
  const flights = [];

  /** @type {(label: string, along: number) => void} */
  const gatherAt = (label, along) => {
    if (way[along] && canStandOn(way[along])) gathers.push({ label, along, cell: way[along] });
  };
  /** @type {(label: string, along: number) => void} A guard on the way itself would block it. */
  const guardBeside = (label, along) => {
    if (!way[along]) return;
    const [x, y] = way[along];
    const cell = [2, 1]
      .flatMap((far) =>
        SIDES.filter(([dx, dy]) => canStandOn([x + dx, y + dy])).map(
          ([dx, dy]) => /** @type {Cell} */ ([x + far * dx, y + far * dy]),
        ),
      )
      .find((near) => canStandOn(near) && way.every((step) => distance(step, near) > 0));
    if (cell) guards.push({ label, along, cell });
  };

  let [lastDoor, lastCorner, lastStair] = [-Infinity, -Infinity, -Infinity];
  for (let along = 1; along < way.length - 1; along++) {
    const cell = way[along];
    const flight = stairAt(cell);
    if (flight && along - lastStair > CORNER_ARM_CELLS) {
      flights.push(flight);
      gatherAt('stair head', along - 3);
      guardBeside('stair head', along - 2);
    }
    if (flight) lastStair = along;
    if (along - lastStair <= CORNER_ARM_CELLS) continue;

    const door = doorAt(grid, cell);
    if (door && along - lastDoor > 3) {
      const label = doors.length === 0 ? 'door' : 'next door';
      doors.push(door);
      gatherAt(label, Math.max(0, along - 2));
      gatherAt(`far side of the ${label}`, along + 5);
      guardBeside(`side of the ${label}`, along - 1);
      lastDoor = along;
    }

    if (along - lastCorner > 2 * CORNER_ARM_CELLS && along - lastDoor > 3 && turnsAt(way, along)) {
      gatherAt('corner', along);
      guardBeside('corner', along);
      lastCorner = along;
    }
  }
  if (doors.length === 0) gatherAt('starting place', 0);
  return { gathers, guards, doors, flights, canStandOn };
}
