// From shapes to cells. Coordinates are in cells, and cell (x, y) has its centre at (x, y).
// A cell is floor if its centre is. Two neighbours are parted if any wall crosses the line between
// their centres, so no wall can leak, however thin.

/** @import { Cells } from '../units.js' */
/** @import { Geometry, Point, Region } from './geometry.js' */

import { cellAtIndex } from '../cells.js';
import { workLimit } from './drawing.js';

const TOUCHING = 1e-4;

export class Grid {
  /**
   * @param {Cells} width
   * @param {Cells} height
   * @param {Geometry} geometry With no floors, everything is floor.
   */
  constructor(width, height, { floors, solids, lines }) {
    this.width = width;
    this.height = height;
    this.spend = workLimit(6e7, 'the drawing has too much detail. Export only the plan itself.');
    this.floor = new Uint8Array(width * height).fill(floors.length > 0 ? 0 : 1);
    /** Whether a wall lies to the east of each cell, and to its north. */
    this.thinWalls = [new Uint8Array(width * height), new Uint8Array(width * height)];
    for (const region of floors) for (const cell of this.cellsIn(region)) this.floor[cell] = 1;
    for (const region of solids) for (const cell of this.cellsIn(region)) this.floor[cell] = 0;
    for (const axis of [0, 1]) {
      for (const [row, places] of this.crossings([...solids.flat(), ...lines], axis)) {
        for (const place of places) this.thinWalls[axis][this.linkAt(axis, row, place)] = 1;
      }
      this.#addWallsAtOutlines(floors, axis);
    }
  }

  /**
   * An outline is no wall where another floor goes on behind it.
   * @param {Region[]} floors
   * @param {number} axis
   */
  #addWallsAtOutlines(floors, axis) {
    /** @type {Map<number, { from: number, to: number, region: Region }[]>} */
    const rows = new Map();
    for (const region of floors) {
      for (const [row, places] of this.crossings(region, axis)) {
        const spans = rows.get(row) ?? [];
        rows.set(row, spans);
        for (let i = 1; i < places.length; i += 2) {
          spans.push({ from: places[i - 1], to: places[i], region });
        }
      }
    }
    for (const [row, spans] of rows) {
      if (floors.length > 1) this.spend(spans.length ** 2);
      const others = floors.length > 1 ? spans : [];
      for (const { from, to, region } of spans) {
        for (const [edge, behind] of [
          [from, from - TOUCHING],
          [to, to + TOUCHING],
        ]) {
          if (others.some((s) => s.region !== region && s.from < behind && behind < s.to)) continue;
          this.thinWalls[axis][this.linkAt(axis, row, edge)] = 1;
        }
      }
    }
  }

  /**
   * Where the chains cross each row (axis 0) or column (axis 1) of centres, in order.
   * @param {Point[][]} chains
   * @param {number} axis
   */
  crossings(chains, axis) {
    /** @type {Map<Cells, Cells[]>} */
    const rows = new Map();
    const across = 1 - axis;
    for (const chain of chains) {
      for (let i = 1; i < chain.length; i++) {
        const [p, q] = [chain[i - 1], chain[i]].sort((a, b) => a[across] - b[across]);
        this.spend(8 * (q[across] - p[across]));
        for (let row = Math.ceil(p[across]); row < q[across]; row++) {
          const places = rows.get(row) ?? [];
          rows.set(row, places);
          places.push(
            p[axis] + ((row - p[across]) / (q[across] - p[across])) * (q[axis] - p[axis]),
          );
        }
      }
    }
    for (const places of rows.values()) places.sort((a, b) => a - b);
    return rows;
  }

  /** @type {(axis: number, row: Cells, place: Cells) => number} The cell before the place. */
  linkAt(axis, row, place) {
    const before = Math.floor(place);
    return axis === 0 ? row * this.width + before : before * this.width + row;
  }

  /** @type {(axis: number, cell: number) => number} */
  next(axis, cell) {
    return cell + (axis === 0 ? 1 : this.width);
  }

  /** @type {(axis: number, cell: number) => boolean} Whether floor lies on both sides. */
  isInner(axis, cell) {
    if (axis === 0 && (cell + 1) % this.width === 0) return false;
    return this.floor[cell] === 1 && this.floor[this.next(axis, cell)] === 1;
  }

  /** @type {(axis: number, cell: number) => boolean} */
  isOpen(axis, cell) {
    return this.isInner(axis, cell) && !this.thinWalls[axis][cell];
  }

  /** @type {(cell: number) => Point} */
  centre(cell) {
    return cellAtIndex(this, cell);
  }

  /** @param {Region} region */
  *cellsIn(region) {
    for (const [y, places] of this.crossings(region, 0)) {
      if (y < 0 || y >= this.height) continue;
      for (let i = 1; i < places.length; i += 2) {
        const from = Math.max(0, Math.floor(places[i - 1]) + 1);
        const to = Math.min(this.width - 1, places[i]);
        this.spend(Math.max(0, to - from));
        for (let x = from; x <= to; x++) yield y * this.width + x;
      }
    }
  }

  /** The stretches of floor that hang together, each as its cells. */
  *rooms() {
    const seen = new Uint8Array(this.floor.length);
    for (let start = 0; start < seen.length; start++) {
      if (seen[start] || !this.floor[start]) continue;
      const room = [start];
      seen[start] = 1;
      /** @type {(other: number, axis: number, link: number) => void} */
      const visit = (other, axis, link) => {
        if (seen[other] || !this.isOpen(axis, link)) return;
        seen[other] = 1;
        room.push(other);
      };
      for (const cell of room) {
        visit(cell + 1, 0, cell);
        visit(cell - 1, 0, cell - 1);
        visit(cell + this.width, 1, cell);
        visit(cell - this.width, 1, cell - this.width);
      }
      yield room;
    }
  }
}
