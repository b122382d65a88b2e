// Flights of stairs, and the jump between the two halves of one that joins two floors.

/** @import { Cell, Report } from '../../lib/index.js' */
/** @import { Box } from '../camera.js' */
/** @import { Pen } from '../pen.js' */

import { areaOf, contains, SIDES } from '../area.js';
import { rectOf } from '../pen.js';

/** In cells: how far from a flight someone can be, one step before or after its jump. */
const REACH = 2;
const TREADS_A_CELL = 2;

/**
 * @param {Report['stairs']} stairs
 * @returns {(from: Cell, to: Cell) => boolean} Whether a move passes from one half to the other.
 */
export function jumpTest(stairs) {
  const joints = stairs.flatMap(({ area, continues, down }) => {
    if (!continues) return [];
    const [top, foot] = [areaOf(area), areaOf(continues)];
    const shift = {
      north: [foot.x0 - top.x0, foot.y0 - top.y1 - 1],
      south: [foot.x0 - top.x0, foot.y1 - top.y0 + 1],
      east: [foot.x0 - top.x1 - 1, foot.y0 - top.y0],
      west: [foot.x1 - top.x0 + 1, foot.y0 - top.y0],
    }[down];
    return { top: areaOf(area, REACH), foot: areaOf(continues, REACH), shift };
  });
  /** @type {(from: Cell, to: Cell) => boolean} */
  const descends = (from, to) =>
    joints.some(({ top, foot, shift }) => {
      if (!contains(top, from) || !contains(foot, to)) return false;
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      return Math.hypot(dx - shift[0], dy - shift[1]) < Math.hypot(dx, dy);
    });
  return (from, to) => descends(from, to) || descends(to, from);
}

/**
 * Treads, under an arrow that points down the flight.
 * @param {Pen} pen
 * @param {Box} box
 * @param {string} down
 * @param {number} [tread] In pixels.
 */
export function drawFlight({ context, camera, palette }, box, down, tread) {
  const [dx, dy] = SIDES[down];
  const [run, width] = dx ? [box.width, box.height] : [box.height, box.width];
  const head = Math.min(width / 4, 6);
  context.save();
  context.fillStyle = `${palette.furnitureEdge}30`;
  context.fillRect(...rectOf(box));
  context.translate(box.left + box.width / 2, box.top + box.height / 2);
  context.rotate(Math.atan2(-dy, dx));
  context.fillStyle = palette.furnitureEdge;
  const gap = tread ?? Math.max(camera.scale / TREADS_A_CELL, 4);
  for (let x = -run / 2; x < run / 2; x += gap) context.fillRect(x, -width / 2, 1, width);
  context.beginPath();
  context.moveTo(-0.4 * run, 0);
  context.lineTo(0.4 * run, 0);
  context.moveTo(0.4 * run - head, -head);
  context.lineTo(0.4 * run, 0);
  context.lineTo(0.4 * run - head, head);
  context.strokeStyle = palette.ink;
  context.lineWidth = 1.25;
  context.stroke();
  context.restore();
}
