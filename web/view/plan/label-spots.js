// Where a name can be written on a plan.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Box, Camera } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */

import { clamp } from '../camera.js';
import { SURFACE } from './floor-plan.js';

/**
 * @typedef {object} Spot
 * @property {Box} box
 * @property {Box} pointer The line from the thing to its label. It has no thickness.
 */

/**
 * @typedef {object} Obstacles
 * @property {Box[]} [occupied] What no label may cover.
 * @property {Box[]} [written] Text, which no pointer may cross either.
 * @property {Box[]} [floors] Of the building. A label on another floor would seem to belong there.
 */

const GAP_STEP_PIXELS = 4;
/** From any further, the eye would not connect a name with its thing. */
const LONGEST_GAP = { pixels: 88, cells: 20 };
/** However small the plan, a label may lie so far off. */
const ALLOWED_GAP_PIXELS = 24;
/** From a thing to its label, as unit vectors in pixels. The best first. */
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];
const BUILT = [SURFACE.wall, SURFACE.furniture, SURFACE.exit];
const BUILT_OR_WALKED = [...BUILT, SURFACE.floor];

/** Finds room for labels, each clear of those before it. */
export class LabelSpots {
  #camera;
  #plan;
  #occupied;
  #floors;
  #written;
  /** @type {Box[]} */
  #pointers = [];

  /**
   * @param {Camera} camera
   * @param {FloorPlan} plan
   * @param {Obstacles} obstacles
   */
  constructor(camera, plan, { occupied = [], written = [], floors = [] }) {
    this.#camera = camera;
    this.#plan = plan;
    this.#occupied = occupied;
    this.#floors = floors;
    this.#written = [...written];
  }

  /**
   * The nearest room off the floor, where nobody will walk over the label, or else on it. Never on
   * a wall, where a label would look like a door.
   * @param {Box} thing
   * @param {Pixels} width Of the label.
   * @param {Pixels} height
   * @returns {Spot | undefined}
   */
  take(thing, width, height) {
    const reach = clamp(
      LONGEST_GAP.cells * this.#camera.scale,
      ALLOWED_GAP_PIXELS,
      LONGEST_GAP.pixels,
    );
    const spots = spotsAround(thing, width, height, reach);
    // What lies deep in a crowd's area is named there, rather than not at all.
    const avoidable = this.#occupied.filter(
      (other) => !spots.every(({ box }) => overlap(box, other)),
    );
    const otherFloors = this.#floors.filter((floor) => !overlap(floor, thing));
    const taken = [...avoidable, ...otherFloors, ...this.#written, ...this.#pointers];
    /** @param {number[]} avoided */
    const clearOf = (avoided) =>
      spots.find(
        ({ box, pointer }) =>
          !this.#covers(box, avoided) &&
          this.#isFree(box, taken) &&
          this.#isFree(pointer, this.#written),
      );
    const spot = clearOf(BUILT_OR_WALKED) ?? clearOf(BUILT);
    if (spot) {
      this.#written.push(spot.box);
      this.#pointers.push(spot.pointer);
    }
    return spot;
  }

  /**
   * @param {Box} box
   * @param {Box[]} taken
   */
  #isFree(box, taken) {
    const { width, height } = this.#camera.viewport;
    const isInView =
      box.left >= 0 &&
      box.top >= 0 &&
      box.left + box.width <= width &&
      box.top + box.height <= height;
    return isInView && !taken.some((other) => overlap(box, other));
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
        if (surfaces.includes(plan.at(x, y) ?? -1) || plan.holdsPerson(x, y)) return true;
      }
    }
    return false;
  }
}

/**
 * @param {Box} thing
 * @param {Pixels} width Of the label.
 * @param {Pixels} height
 * @param {Pixels} reach The longest gap.
 * @returns {Spot[]} The nearest first.
 */
function spotsAround(thing, width, height, reach) {
  /** @type {(way: number[], gap: Pixels, width: Pixels, height: Pixels) => Box} */
  const beside = ([dx, dy], gap, width, height) => ({
    left: thing.left + (thing.width - width) / 2 + dx * (gap + (thing.width + width) / 2),
    top: thing.top + (thing.height - height) / 2 + dy * (gap + (thing.height + height) / 2),
    width,
    height,
  });
  const spots = [];
  for (let gap = GAP_STEP_PIXELS; gap <= reach; gap += GAP_STEP_PIXELS) {
    for (const way of DIRECTIONS) {
      const pointer = beside(way, 0, Math.abs(way[0]) * gap, Math.abs(way[1]) * gap);
      spots.push({ box: beside(way, gap, width, height), pointer });
    }
  }
  return spots;
}

/**
 * Names side by side need a space between them.
 * @param {Box} a
 * @param {Box} b
 */
export function overlap(a, b) {
  return (
    a.left < b.left + b.width + GAP_STEP_PIXELS &&
    b.left < a.left + a.width + GAP_STEP_PIXELS &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}
