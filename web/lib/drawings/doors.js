// Finds the doors of a drawing, and how wide each is on the grid. A door is a gap from a corner of
// a wall to another wall, which gets no narrower to either side.

/** @import { Cells, Metres } from '../units.js' */
/** @import { Geometry, Point, Segment } from './geometry.js' */
/** @import { Grid } from './grid.js' */
/** @import { Raster } from './rasterise.js' */

import { toCells, toMetres } from '../units.js';
import {
  between,
  chainsOf,
  contains,
  crosses,
  distance,
  dot,
  indexWalls,
  nearestOn,
} from './geometry.js';

/** @typedef {{ at: Point, drawn: Metres, left: Metres }} Door With its width before and after. */

const DOOR_METRES = { min: 0.35, max: 2.5, lossWorthNoting: 0.05, apart: 0.7, depth: 0.5 };
const MAX_COMPARISONS = 2e7;
const NEAR = 1e-3;

/**
 * Notes each door that loses width.
 * @param {Raster} raster
 */
export function noteDoors({ grid, geometry, frame, notes }) {
  const { doors, isComplete } = narrowedDoors(grid, geometry, frame.cellMetres);
  for (const { at, drawn, left } of doors) {
    const door = `the door of ${drawn.toFixed(2)} m at ${frame.place(at)}`;
    notes.push(
      left ? `The grid narrows ${door} to ${left.toFixed(2)} m.` : `The grid closes ${door}.`,
    );
  }
  if (!isComplete) notes.push('The drawing has too much detail for every door to be checked.');
}

/**
 * @param {Grid} grid
 * @param {Geometry} geometry
 * @param {Metres} cellMetres
 * @returns {{ doors: Door[], isComplete: boolean }} Those that lose width, the narrowest first.
 */
function narrowedDoors(grid, geometry, cellMetres) {
  const { floors, solids } = geometry;
  const chains = chainsOf(geometry);
  const corners = chains.flat();
  const reach = toCells(DOOR_METRES.max, cellMetres);
  const wallsNear = indexWalls(chains, reach, grid.spend);
  /** @param {Point} at */
  const isFree = (at) =>
    (floors.length === 0 || floors.some((region) => contains(region, at))) &&
    !solids.some((region) => contains(region, at));

  /** @type {Door[]} */
  const found = [];
  let work = 0;
  for (const corner of corners) {
    const walls = wallsNear(corner);
    work += walls.length;
    for (const wall of walls) {
      if (work > MAX_COMPARISONS) break;
      const across = nearestOn(wall, corner);
      const drawn = toMetres(distance(corner, across), cellMetres);
      if (drawn < DOOR_METRES.min || drawn > DOOR_METRES.max) continue;
      const left = toMetres(openCellsAcross(grid, corner, across), cellMetres);
      work += 10;
      if (drawn - left <= DOOR_METRES.lossWorthNoting) continue;
      work += walls.length;
      if (!isNarrowest(corner, across, walls) || !isNarrowest(across, corner, walls)) continue;
      const [a, b] = [between(corner, across, 0.01), between(corner, across, 0.99)];
      if (walls.some(([p, q]) => crosses(a, b, p, q))) continue;
      const at = between(corner, across, 0.5);
      if (isRecess(corner, across, toCells(DOOR_METRES.depth, cellMetres), walls)) continue;
      work += corners.length / 10;
      if (isFree(at)) found.push({ at, drawn, left });
    }
    if (work > MAX_COMPARISONS) break;
  }

  /** @type {Door[]} */
  const doors = [];
  for (const door of found.sort((a, b) => a.left - b.left || a.drawn - b.drawn)) {
    work += doors.length;
    if (work > 2 * MAX_COMPARISONS) break;
    const isNew = doors.every(
      ({ at }) => toMetres(distance(at, door.at), cellMetres) > DOOR_METRES.apart,
    );
    if (isNew) doors.push(door);
  }
  return { doors, isComplete: work <= MAX_COMPARISONS };
}

/** @type {(grid: Grid, a: Point, b: Point) => Cells} How many cells abreast can cross ab. */
function openCellsAcross(grid, a, b) {
  const [east, north] = [0, 1].map((axis) => {
    const rows = [...grid.crossings([[a, b]], axis)];
    return rows.filter(([row, [place]]) => grid.isOpen(axis, grid.linkAt(axis, row, place))).length;
  });
  return Math.hypot(east, north);
}

/** @type {(end: Point, other: Point, walls: Segment[]) => boolean} No wall leads from end to other. */
function isNarrowest(end, other, walls) {
  const gap = distance(end, other);
  return walls.every((wall) => {
    if (distance(nearestOn(wall, end), end) > NEAR) return true;
    return wall.every(
      (tip) => dot(end, tip, other) <= 0.05 * gap * distance(end, tip) + NEAR * gap,
    );
  });
}

/**
 * A gap with a wall close behind it leads nowhere.
 * @type {(a: Point, b: Point, depth: Cells, walls: Segment[]) => boolean}
 */
function isRecess(a, b, depth, walls) {
  const [x, y] = between(a, b, 0.5);
  const [u, v] = [a[1] - b[1], b[0] - a[0]].map((part) => (part * depth) / distance(a, b));
  return walls.some(([p, q]) => crosses([x - u, y - v], [x + u, y + v], p, q));
}
