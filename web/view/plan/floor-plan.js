// Reads a grid as a draughtsman would: which walls are furniture, which floor is closed off, and
// where the exits are. This decides only how cells look; the engine knows nothing of it.

/** @import { Grid, Report } from '../../lib/index.js' */
/** @import { Area } from '../area.js' */

import { SYMBOL } from '../../lib/codes.js';

/** @typedef {[from: number, to: number]} Run Cells of one row, by index, without `to`. */

/** In the order of their values. Each name is also a colour of the palette. */
export const SURFACE = Object.freeze({
  floor: 0,
  sealed: 1,
  outdoor: 2,
  exit: 3,
  wall: 4,
  furniture: 5,
});

/** In cells. A thinner block is a piece of wall, and a longer one is part of the building. */
const FURNITURE_SIDE = { min: 2, max: 8 };

export class FloorPlan {
  /** @type {Area[]} Exit cells that touch are one exit. */
  exits = [];
  /** @type {Area[]} */
  furniture = [];

  /**
   * @param {Grid} grid
   * @param {Report['stairs']} [stairs]
   */
  constructor({ width, height, cells }, stairs = []) {
    this.width = width;
    this.height = height;
    /** One of `SURFACE` for each cell, at `y * width + x`. */
    this.surfaces = cells.map(surfaceOf);
    this.#findExitsAndFurniture();
    // Without an exit all floor is closed off, and to say so of every cell would tell nothing.
    if (this.exits.length > 0) this.#findSealedFloor(stairs);
    this.hasSealedFloor = this.surfaces.includes(SURFACE.sealed);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @returns {number | undefined} One of `SURFACE`, or nothing beyond the map.
   */
  at(x, y) {
    return x >= 0 && x < this.width ? this.surfaces[y * this.width + x] : undefined;
  }

  #findExitsAndFurniture() {
    this.#forEachRegion([SURFACE.exit], (runs) => this.exits.push(this.#bounds(runs)));
    this.#forEachRegion([SURFACE.wall], (runs) => {
      const area = this.#bounds(runs);
      const cellCount = runs.reduce((sum, [from, to]) => sum + to - from, 0);
      if (!this.#isFurniture(area, cellCount)) return;
      this.furniture.push(area);
      for (const run of runs) this.surfaces.fill(SURFACE.furniture, ...run);
    });
  }

  /** @param {Report['stairs']} stairs */
  #findSealedFloor(stairs) {
    const { surfaces, width } = this;
    /** @type {Set<Run[]>} */
    const sealed = new Set();
    this.#forEachRegion([SURFACE.floor, SURFACE.outdoor, SURFACE.exit], (runs) => {
      if (!runs.some((run) => surfaces.subarray(...run).includes(SURFACE.exit))) sealed.add(runs);
    });
    /** @param {number[]} corners */
    const regionOf = ([x, y]) =>
      [...sealed].find((runs) =>
        runs.some(([from, to]) => from <= y * width + x && y * width + x < to),
      );
    const joints = stairs.map(({ area, continues }) =>
      continues ? [area, continues].map(regionOf) : [],
    );
    // Each round opens the floors that are one more flight from an exit.
    for (let before = -1; sealed.size !== before; ) {
      before = sealed.size;
      for (const halves of joints) {
        if (halves.every((half) => half && sealed.has(half))) continue;
        for (const half of halves) if (half) sealed.delete(half);
      }
    }
    for (const [from, to] of [...sealed].flat()) {
      for (let cell = from; cell < to; cell++) {
        if (surfaces[cell] === SURFACE.floor) surfaces[cell] = SURFACE.sealed;
      }
    }
  }

  /**
   * A small, solid block of wall that stands free.
   * @param {Area} area
   * @param {number} cellCount
   */
  #isFurniture({ x0, y0, x1, y1 }, cellCount) {
    const sides = [x1 - x0 + 1, y1 - y0 + 1];
    return (
      cellCount === sides[0] * sides[1] &&
      sides.every((side) => side >= FURNITURE_SIDE.min && side <= FURNITURE_SIDE.max) &&
      this.at(x0 - 1, y0 - 1) !== undefined &&
      this.at(x1 + 1, y1 + 1) !== undefined
    );
  }

  /**
   * Visits each set of cells of these surfaces that touch, if only at a corner.
   * @param {number[]} members
   * @param {(runs: Run[]) => void} visit
   */
  #forEachRegion(members, visit) {
    const { width, surfaces } = this;
    const mask = members.reduce((bits, surface) => bits | (1 << surface), 0);
    const waiting = new Uint8Array(surfaces.length);
    for (let cell = 0; cell < waiting.length; cell++) waiting[cell] = (mask >> surfaces[cell]) & 1;
    /** @type {(cell: number) => Run} */
    const takeRun = (cell) => {
      const row = cell - (cell % width);
      let [from, to] = [cell, cell + 1];
      while (from > row && waiting[from - 1]) from--;
      while (to < row + width && waiting[to]) to++;
      waiting.fill(0, from, to);
      return [from, to];
    };
    for (let start = waiting.indexOf(1); start >= 0; start = waiting.indexOf(1, start)) {
      const runs = [takeRun(start)];
      for (const [from, to] of runs) {
        const first = from % width > 0 ? from - 1 : from;
        const end = to % width > 0 ? to + 1 : to;
        for (const step of [-width, width]) {
          const last = Math.min(end + step, waiting.length);
          for (let cell = Math.max(first + step, 0); cell < last; cell++) {
            if (waiting[cell]) runs.push(takeRun(cell));
          }
        }
      }
      visit(runs);
    }
  }

  /**
   * @param {Run[]} runs
   * @returns {Area}
   */
  #bounds(runs) {
    const area = { x0: this.width, y0: this.height, x1: 0, y1: 0 };
    for (const [from, to] of runs) {
      const y = Math.floor(from / this.width);
      area.x0 = Math.min(area.x0, from % this.width);
      area.y0 = Math.min(area.y0, y);
      area.x1 = Math.max(area.x1, (to - 1) % this.width);
      area.y1 = Math.max(area.y1, y);
    }
    return area;
  }
}

/** @param {number} symbol */
function surfaceOf(symbol) {
  if (symbol === SYMBOL.wall) return SURFACE.wall;
  if (symbol === SYMBOL.outdoor) return SURFACE.outdoor;
  if (symbol === SYMBOL.exit) return SURFACE.exit;
  return SURFACE.floor;
}
