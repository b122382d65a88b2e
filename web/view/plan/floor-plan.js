// Classifies a grid's cells for drawing: which walls are furniture, which floor is closed off, and
// where the exits are.

/** @import { GridWithExits } from '../../lib/types.js' */
/** @import { Cells } from '../../lib/units.js' */
/** @import { Area } from '../area.js' */

import { cellAtIndex } from '../../lib/cells.js';
import { SYMBOL } from '../../lib/codes.js';
import { exitsOf } from '../../lib/exits.js';
import { areaAround } from '../area.js';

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

/** @type {number[]} */
const PEOPLE = [SYMBOL.leader, SYMBOL.child, SYMBOL.adult];

export class FloorPlan {
  /** @type {Area[]} */
  furniture = [];

  /** @param {GridWithExits} grid */
  constructor(grid) {
    this.width = grid.width;
    this.height = grid.height;
    this.symbols = grid.cells;
    this.exits = exitsOf(grid).map(areaAround);
    // Without an exit all floor is closed off, and to say so of every cell would tell nothing.
    const cutOff = this.exits.length > 0 ? SURFACE.sealed : SURFACE.floor;
    /** One of `SURFACE` for each cell, at `y * width + x`. */
    this.surfaces = grid.cells.map((symbol, cell) =>
      surfaceOf(symbol, grid.nearestExit[cell] < 0 ? cutOff : SURFACE.floor),
    );
    this.hasSealedFloor = this.surfaces.includes(SURFACE.sealed);
    this.#findFurniture();
  }

  /**
   * @param {Cells} x
   * @param {Cells} y
   * @returns {number | undefined} One of `SURFACE`, or nothing beyond the map.
   */
  at(x, y) {
    return x >= 0 && x < this.width ? this.surfaces[y * this.width + x] : undefined;
  }

  /**
   * Whether someone is drawn on this cell of the map.
   * @param {Cells} x
   * @param {Cells} y
   */
  holdsPerson(x, y) {
    return PEOPLE.includes(this.symbols[y * this.width + x]);
  }

  #findFurniture() {
    this.#forEachWall((runs) => {
      const area = this.#bounds(runs);
      const cellCount = runs.reduce((sum, [from, to]) => sum + to - from, 0);
      if (!this.#isFurniture(area, cellCount)) return;
      this.furniture.push(area);
      for (const run of runs) this.surfaces.fill(SURFACE.furniture, ...run);
    });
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
   * Visits each set of wall cells that touch, if only at a corner.
   * @param {(runs: Run[]) => void} visit
   */
  #forEachWall(visit) {
    const { width } = this;
    const waiting = this.surfaces.map((surface) => Number(surface === SURFACE.wall));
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
    const ends = runs.flatMap(([from, to]) => [from, to - 1]);
    return areaAround(ends.map((cell) => cellAtIndex(this, cell)));
  }
}

/**
 * @param {number} symbol
 * @param {number} floor What it is unless its symbol says otherwise.
 */
function surfaceOf(symbol, floor) {
  if (symbol === SYMBOL.wall) return SURFACE.wall;
  if (symbol === SYMBOL.outdoor) return SURFACE.outdoor;
  if (symbol === SYMBOL.exit) return SURFACE.exit;
  return floor;
}
