/** @import { Box } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Obstacles } from './label-spots.js' */
/** @import { Pen } from '../pen.js' */

import { font } from '../pen.js';
import { LabelSpots } from './label-spots.js';

const LONGEST_NAME = 24;
/** More would bury the plan, and each label is compared with all before it. */
const MAX_LABELS = 200;
const SHORTEST_POINTER_PIXELS = 12;

/** @param {string} name */
export function shortened(name) {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** Writes names near things, with a dotted line to those that are not right beside them. */
export class Labels {
  #pen;
  #spots;
  #count = 0;

  /**
   * @param {Pen} pen
   * @param {FloorPlan} plan
   * @param {Obstacles} obstacles
   */
  constructor(pen, plan, obstacles) {
    this.#pen = pen;
    this.#spots = new LabelSpots(pen.camera, plan, obstacles);
  }

  /**
   * Leaves the label out if there is no room for it.
   * @param {string} name
   * @param {Box} thing
   * @param {string} colour
   * @param {number} [weight]
   * @param {string} [suffix] It is never cut short.
   */
  write(name, thing, colour, weight, suffix = '') {
    if (this.#count++ >= MAX_LABELS) return;
    const { context, camera } = this.#pen;
    const text = shortened(name) + suffix;
    const size = camera.scale < 12 ? 10 : 12;
    context.font = font(size, weight);
    const spot = this.#spots.take(thing, context.measureText(text).width, size + 2);
    if (!spot) return;

    drawPointer(this.#pen, spot.pointer, colour);
    context.textAlign = 'left';
    context.textBaseline = 'middle';
    context.fillStyle = colour;
    context.fillText(text, spot.box.left, spot.box.top + spot.box.height / 2);
  }
}

/**
 * @param {Pen} pen
 * @param {Box} line
 * @param {string} colour
 */
function drawPointer({ context }, { left, top, width, height }, colour) {
  if (width + height < SHORTEST_POINTER_PIXELS) return;
  context.save();
  context.beginPath();
  context.moveTo(left, top);
  context.lineTo(left + width, top + height);
  context.strokeStyle = colour;
  context.globalAlpha = 0.6;
  context.lineWidth = 1;
  context.setLineDash([1, 2]);
  context.stroke();
  context.restore();
}
