// Reads a grid as a draughtsman would: which walls are furniture, which floor is closed off, and
// where the exits are. This decides only how cells look; the engine knows nothing of it.

/** @import { Grid } from '../lib/index.js' */
/** @import { Area } from './camera.js' */

import { SYMBOL } from '../lib/index.js';

/** Each name is also a colour of the palette. */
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

  /** @param {Grid} grid */
  constructor({ width, height, cells }) {
    this.width = width;
    this.height = height;
    /** One of `SURFACE` for each cell, at `y * width + x`. */
    this.surfaces = cells.map(surfaceOf);
    this.#findExitsAndFurniture();
    // Without an exit all floor is closed off, and to say so of every cell would tell nothing.
    if (this.exits.length > 0) this.#findSealedFloor();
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
    const { surfaces } = this;
    this.#forEachRegion(
      (surface) => surface === SURFACE.exit,
      (cells) => this.exits.push(this.#bounds(cells)),
    );
    this.#forEachRegion(
      (surface) => surface === SURFACE.wall,
      (cells) => {
        const area = this.#bounds(cells);
        if (!this.#isFurniture(area, cells.length)) return;
        this.furniture.push(area);
        for (const cell of cells) surfaces[cell] = SURFACE.furniture;
      },
    );
  }

  #findSealedFloor() {
    const { surfaces } = this;
    this.#forEachRegion(
      (surface) => surface !== SURFACE.wall && surface !== SURFACE.furniture,
      (cells) => {
        if (cells.some((cell) => surfaces[cell] === SURFACE.exit)) return;
        for (const cell of cells) {
          if (surfaces[cell] === SURFACE.floor) surfaces[cell] = SURFACE.sealed;
        }
      },
    );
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
   * Visits each set of cells that belong and that touch, if only at a corner.
   * @param {(surface: number) => boolean} belongs
   * @param {(cells: Int32Array) => void} visit The cells are valid during the call.
   */
  #forEachRegion(belongs, visit) {
    const { width, height, surfaces } = this;
    const waiting = surfaces.map((surface) => Number(belongs(surface)));
    const queue = new Int32Array(surfaces.length);
    for (let start = waiting.indexOf(1); start >= 0; start = waiting.indexOf(1, start)) {
      let count = 0;
      queue[count++] = start;
      waiting[start] = 0;
      for (let next = 0; next < count; next++) {
        const x = queue[next] % width;
        const y = (queue[next] - x) / width;
        for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
          const last = row * width + Math.min(x + 1, width - 1);
          for (let cell = row * width + Math.max(x - 1, 0); cell <= last; cell++) {
            if (waiting[cell]) queue[count++] = cell;
            waiting[cell] = 0;
          }
        }
      }
      visit(queue.subarray(0, count));
    }
  }

  /**
   * @param {Int32Array} cells
   * @returns {Area}
   */
  #bounds(cells) {
    const area = { x0: this.width, y0: this.height, x1: 0, y1: 0 };
    for (const cell of cells) {
      const x = cell % this.width;
      const y = (cell - x) / this.width;
      area.x0 = Math.min(area.x0, x);
      area.y0 = Math.min(area.y0, y);
      area.x1 = Math.max(area.x1, x);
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
