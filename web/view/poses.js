/** @import { Frame } from './frame.js' */

import { PRESENCE } from './frame.js';

const QUARTER_TURN = Math.PI / 2;

/** Where people are between two steps. All arrays but `ids` are indexed by id. */
export class Poses {
  #ids;

  /** @param {number} people */
  constructor(people) {
    this.#ids = new Int32Array(people);
    /** Of those who can be seen. */
    this.ids = this.#ids.subarray(0, 0);
    /** In cells. */
    this.x = new Float32Array(people);
    this.y = new Float32Array(people);
    /** In radians clockwise from north. */
    this.heading = new Float32Array(people);
    this.opacity = new Float32Array(people);
    this.kind = new Uint8Array(people);
    /** The partner's id, or -1. */
    this.partner = new Int32Array(people);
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
      this.x[id] = before.x[id] + progress * (after.x[id] - before.x[id]);
      this.y[id] = before.y[id] + progress * (after.y[id] - before.y[id]);
      // From -1 to 2: the shorter way round.
      const quarters = ((after.facing[id] - before.facing[id] + 5) % 4) - 1;
      this.heading[id] = (before.facing[id] + turned * quarters) * QUARTER_TURN;
    }
    this.ids = this.#ids.subarray(0, count);
    this.kind.set(after.kind);
    this.partner.set((progress < 0.5 ? before : after).partner);
  }
}
