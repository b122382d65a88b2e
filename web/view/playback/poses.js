/** @import { Grid, Report } from '../../lib/index.js' */
/** @import { CellArray, Cells } from '../../lib/units.js' */
/** @import { Position } from '../area.js' */
/** @import { Frame } from './frame.js' */

import { changesFloor } from '../../lib/areas.js';
import { KIND, SYMBOL } from '../../lib/codes.js';
import { PRESENCE } from './frame.js';

const QUARTER_TURN = Math.PI / 2;

/** Where people are between two steps. All arrays but `ids` are indexed by id. */
export class Poses {
  #ids;
  #stairs;

  /**
   * The people who are drawn on a map, where they stand. It needs no run.
   * @param {Grid} grid
   */
  static drawnOn({ width, cells }) {
    const kinds = {
      [SYMBOL.adult]: KIND.adult,
      [SYMBOL.child]: KIND.child,
      [SYMBOL.leader]: KIND.leader,
    };
    const isPerson = Uint8Array.from({ length: 256 }, (_, symbol) => Number(symbol in kinds));
    const taken = [];
    for (let cell = 0; cell < cells.length; cell++) if (isPerson[cells[cell]]) taken.push(cell);
    const poses = new Poses(taken.length);
    for (const [id, cell] of taken.entries()) {
      poses.#ids[id] = id;
      poses.x[id] = cell % width;
      poses.y[id] = Math.floor(cell / width);
      poses.kind[id] = kinds[cells[cell]];
    }
    poses.ids = poses.#ids;
    poses.opacity.fill(1);
    poses.partner.fill(-1);
    poses.crowd.fill(-1);
    return poses;
  }

  /**
   * @param {number} people
   * @param {Report['stairs']} [stairs]
   */
  constructor(people, stairs = []) {
    this.#stairs = stairs;
    this.#ids = new Int32Array(people);
    /** Of those who can be seen. */
    this.ids = this.#ids.subarray(0, 0);
    /** @type {CellArray} */
    this.x = new Float32Array(people);
    /** @type {CellArray} */
    this.y = new Float32Array(people);
    /** In radians clockwise from north. */
    this.heading = new Float32Array(people);
    this.opacity = new Float32Array(people);
    this.kind = new Uint8Array(people);
    /** The partner's id, or -1. */
    this.partner = new Int32Array(people);
    /** An index into the report's crowds, or -1. */
    this.crowd = new Int32Array(people);
    /** The index of the person's class, or -1. */
    this.group = new Int32Array(people).fill(-1);
  }

  /**
   * @param {Frame} before
   * @param {Frame} after One step later.
   * @param {number} progress From 0 at `before` to 1 at `after`.
   */
  blend(before, after, progress) {
    const turned = progress * progress * (3 - 2 * progress);
    // Late, so that people fade on the exit and not in front of it.
    const leaverOpacity = 1 - progress ** 3;
    let count = 0;
    this.opacity.fill(0);
    for (let id = 0; id < after.presence.length; id++) {
      if (after.presence[id] === PRESENCE.gone) continue;
      this.opacity[id] = after.presence[id] === PRESENCE.inside ? 1 : leaverOpacity;
      if (this.opacity[id] === 0) continue;

      this.#ids[count++] = id;
      const jumps =
        this.#stairs.length > 0 &&
        changesFloor(this.#stairs, [before.x[id], before.y[id]], [after.x[id], after.y[id]]);
      const moved = jumps ? Math.round(progress) : progress;
      this.x[id] = before.x[id] + moved * (after.x[id] - before.x[id]);
      this.y[id] = before.y[id] + moved * (after.y[id] - before.y[id]);
      // From -1 to 2: the shorter way round.
      const quarters = ((after.facing[id] - before.facing[id] + 5) % 4) - 1;
      this.heading[id] = (before.facing[id] + turned * quarters) * QUARTER_TURN;
    }
    this.ids = this.#ids.subarray(0, count);
    this.kind.set(after.kind);
    this.crowd.set(after.crowd);
    this.group.set(after.group);
    this.partner.set((progress < 0.5 ? before : after).partner);
  }

  /**
   * @param {Position} point
   * @param {Cells} reach
   * @returns {number} The id of whoever is nearest, or -1 if nobody is within reach.
   */
  nearest({ x, y }, reach) {
    let nearest = -1;
    let min = reach ** 2;
    for (const id of this.ids) {
      const squared = (this.x[id] - x) ** 2 + (this.y[id] - y) ** 2;
      if (squared < min) [nearest, min] = [id, squared];
    }
    return nearest;
  }
}
