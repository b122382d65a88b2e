// Flights of stairs.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Box } from '../camera.js' */
/** @import { Pen } from '../pen.js' */

import { SIDES } from '../area.js';
import { rectOf } from '../pen.js';

const TREADS_A_CELL = 2;

/**
 * Treads, under an arrow that points down the flight.
 * @param {Pen} pen
 * @param {Box} box
 * @param {string} down
 * @param {Pixels} [tread]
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
