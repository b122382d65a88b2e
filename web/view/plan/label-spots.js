// Where a name can be written on a plan.

/** @import { Box, Camera } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */

import { SURFACE } from './floor-plan.js';

/**
 * @typedef {object} Spot
 * @property {Box} box
 * @property {[x: number, y: number]} way From the thing to its label, as a unit vector in pixels.
 * @property {number} gap The pixels between them.
 */

const GAP_STEP_PIXELS = 4;
/** From any further, the eye would not connect a name with its thing. */
const LONGEST_GAP_PIXELS = 88;
/** @type {Spot['way'][]} The best first. */
const WAYS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];
const BUILT = [SURFACE.wall, SURFACE.furniture, SURFACE.exit];
const BUILT_OR_WALKED = [...BUILT, SURFACE.floor];

/** Hands out room for labels, each clear of those before it. */
export class LabelSpots {
  #camera;
  #plan;
  #taken;

  /**
   * @param {Camera} camera
   * @param {FloorPlan} plan
   * @param {Box[]} taken What no label may cover.
   */
  constructor(camera, plan, taken) {
    this.#camera = camera;
    this.#plan = plan;
    this.#taken = [...taken];
  }

  /**
   * The nearest room off the floor, where nobody will walk over the label, or else on it. Never on
   * a wall, where a label would look like a door.
   * @param {Box} thing
   * @param {number} width Of the label.
   * @param {number} height
   * @returns {Spot | undefined}
   */
  take(thing, width, height) {
    const spots = spotsAround(thing, width, height);
    /** @param {number[]} shunned */
    const clearOf = (shunned) =>
      spots.find(({ box }) => !this.#covers(box, shunned) && this.#isFree(box));
    const spot = clearOf(BUILT_OR_WALKED) ?? clearOf(BUILT);
    if (spot) this.#taken.push(spot.box);
    return spot;
  }

  /** @param {Box} box */
  #isFree(box) {
    const { width, height } = this.#camera.viewport;
    const isInView =
      box.left >= 0 &&
      box.top >= 0 &&
      box.left + box.width <= width &&
      box.top + box.height <= height;
    return isInView && !this.#taken.some((other) => overlap(box, other));
  }

  /**
   * @param {Box} box
   * @param {number[]} surfaces
   */
  #covers({ left, top, width, height }, surfaces) {
    const [x0, y0] = this.#camera.cellAt(left, top + height);
    const [x1, y1] = this.#camera.cellAt(left + width, top);
    // Beside a tiny plan, a label spans millions of cells that are not on the map.
    const plan = this.#plan;
    for (let y = Math.max(y0, 0); y <= Math.min(y1, plan.height - 1); y++) {
      for (let x = Math.max(x0, 0); x <= Math.min(x1, plan.width - 1); x++) {
        if (surfaces.includes(plan.at(x, y) ?? -1)) return true;
      }
    }
    return false;
  }
}

/**
 * @param {Box} thing
 * @param {number} width Of the label.
 * @param {number} height
 * @returns {Spot[]} The nearest first.
 */
function spotsAround(thing, width, height) {
  const spots = [];
  for (let gap = GAP_STEP_PIXELS; gap <= LONGEST_GAP_PIXELS; gap += GAP_STEP_PIXELS) {
    for (const way of WAYS) {
      const x = thing.left + thing.width / 2 + way[0] * (gap + (thing.width + width) / 2);
      const y = thing.top + thing.height / 2 + way[1] * (gap + (thing.height + height) / 2);
      spots.push({ box: { left: x - width / 2, top: y - height / 2, width, height }, way, gap });
    }
  }
  return spots;
}

/**
 * Names side by side need a space between them.
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return (
    a.left < b.left + b.width + GAP_STEP_PIXELS &&
    b.left < a.left + a.width + GAP_STEP_PIXELS &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}
