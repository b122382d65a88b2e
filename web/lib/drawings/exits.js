// The cells of the exits, and the floor that has no way to them.

/** @import { Raster } from './rasterise.js' */

import { between, chainsOf, crosses, distance, indexWalls } from './geometry.js';

const POCKET_SQUARE_METRES = 1;

/**
 * An exit too thin to hold a centre takes the cells along it, on its own side of every wall.
 * @param {Raster} raster
 */
export function exitCells({ grid, geometry, exits, frame, notes }) {
  /** @type {ReturnType<typeof indexWalls> | undefined} */
  let wallsNear;
  return exits.flatMap((region) => {
    const [ring] = region;
    const isArea = `${ring[0]}` === `${ring.at(-1)}`;
    const cells = isArea ? [...grid.cellsIn(region)].filter((cell) => grid.floor[cell]) : [];
    if (cells.length > 0) return cells;
    wallsNear ??= indexWalls(chainsOf(geometry), 4, grid.spend);
    for (let i = 1; i < ring.length; i++) {
      const steps = Math.ceil(2 * distance(ring[i - 1], ring[i]));
      for (let step = 0.5; step < steps; step++) {
        const at = between(ring[i - 1], ring[i], step / steps);
        const walls = wallsNear(at);
        grid.spend(10 + walls.length);
        const around = [0, 1, grid.width, grid.width + 1]
          .map((offset) => grid.linkAt(0, Math.floor(at[1]), at[0]) + offset)
          .sort((a, b) => distance(grid.centre(a), at) - distance(grid.centre(b), at));
        const cell = around.find((near) => {
          const centre = grid.centre(near);
          const from = between(at, centre, 1e-3);
          return grid.floor[near] && !walls.some(([p, q]) => crosses(from, centre, p, q));
        });
        if (cell !== undefined) cells.push(cell);
      }
    }
    if (cells.length === 0) notes.push(`The exit at ${frame.place(ring[0])} touches no floor.`);
    return cells;
  });
}

/**
 * Of the floor with no way out, walls up the pockets and notes the rest.
 * @param {Raster} raster
 * @param {Set<number>} exits
 */
export function fillPockets({ grid, frame, notes }, exits) {
  for (const room of grid.rooms()) {
    if (room.some((cell) => exits.has(cell))) continue;
    const area = room.length * frame.cellMetres ** 2;
    if (area < POCKET_SQUARE_METRES) for (const cell of room) grid.floor[cell] = 0;
    else if (exits.size > 0) {
      const place = frame.place(grid.centre(room[0]));
      notes.push(`${area.toFixed(1)} m² of floor at ${place} has no way to an exit.`);
    }
  }
}
