/** @import { Box } from './camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from './pen.js' */

import { SURFACE } from './floor-plan.js';
import { font } from './pen.js';

const GAP_PIXELS = 4;
const LONGEST_NAME = 24;
/** More would bury the plan, and each label is compared with all before it. */
const MOST_LABELS = 200;

/** Writes names beside things, clear of each other and, where it can, of walls. */
export class Labels {
  #pen;
  #plan;
  /** @type {Box[]} */
  #taken;
  #count = 0;

  /**
   * @param {Pen} pen
   * @param {FloorPlan} plan
   * @param {Box[]} taken What no label may cover.
   */
  constructor(pen, plan, taken) {
    this.#pen = pen;
    this.#plan = plan;
    this.#taken = [...taken];
  }

  /**
   * Leaves the label out if there is no room for it.
   * @param {string} name
   * @param {Box} thing
   * @param {string} colour
   * @param {number} [weight]
   */
  write(name, thing, colour, weight) {
    if (this.#count++ >= MOST_LABELS) return;
    const { context, camera, palette } = this.#pen;
    const text = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    const size = camera.scale < 12 ? 10 : 12;
    context.font = font(size, weight);

    const free = spotsAround(thing, context.measureText(text).width, size).filter(
      (spot) => this.#isInView(spot) && !this.#taken.some((box) => overlap(box, spot)),
    );
    const spot = free.find((each) => !this.#coversWall(each)) ?? free[0];
    if (!spot) return;
    this.#taken.push(spot);

    context.textAlign = 'left';
    context.textBaseline = 'middle';
    if (this.#coversWall(spot)) {
      context.fillStyle = palette.floor;
      context.fillRect(spot.left - 2, spot.top - 1, spot.width + 4, spot.height + 2);
    }
    context.fillStyle = colour;
    context.fillText(text, spot.left, spot.top + size / 2);
  }

  /** @param {Box} box */
  #isInView({ left, top, width, height }) {
    const { viewport } = this.#pen.camera;
    return (
      left >= 0 && top >= 0 && left + width <= viewport.width && top + height <= viewport.height
    );
  }

  /** @param {Box} box */
  #coversWall({ left, top, width, height }) {
    const [x0, y0] = this.#pen.camera.cellAt(left, top + height);
    const [x1, y1] = this.#pen.camera.cellAt(left + width, top);
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) if (this.#plan.at(x, y) === SURFACE.wall) return true;
    }
    return false;
  }
}

/**
 * @param {Box} thing
 * @param {number} width Of the label.
 * @param {number} height
 * @returns {Box[]} The best first.
 */
function spotsAround(thing, width, height) {
  const centre = thing.left + (thing.width - width) / 2;
  const middle = thing.top + (thing.height - height) / 2;
  const before = thing.left - GAP_PIXELS - width;
  const after = thing.left + thing.width + GAP_PIXELS;
  const above = thing.top - GAP_PIXELS - height;
  const below = thing.top + thing.height + GAP_PIXELS;
  const corners = [
    [centre, below],
    [after, middle],
    [before, middle],
    [centre, above],
    [after, below],
    [before, below],
    [after, above],
    [before, above],
  ];
  return corners.map(([left, top]) => ({ left, top, width, height }));
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return (
    a.left < b.left + b.width + 2 &&
    b.left < a.left + a.width + 2 &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}
