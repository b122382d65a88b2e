/** @import { Report } from '../../lib/index.js' */
/** @import { Box } from '../camera.js' */
/** @import { Pen } from '../pen.js' */

import { areaOf } from '../area.js';
import { font, rectOf } from '../pen.js';
import { overlap } from './label-spots.js';

const NOUNS = { child: ['child', 'children'], adult: ['adult', 'adults'] };
const LABEL_PIXELS = { height: 12, margin: 4 };

/**
 * Where random crowds will start. It stands for their people while there is no run to place them.
 * @param {Pen} pen
 * @param {Report['crowds']} crowds
 * @param {Box[]} [taken] What the labels keep clear of.
 */
export function drawCrowdAreas({ context, camera, palette }, crowds, taken = []) {
  context.font = font(LABEL_PIXELS.height);
  context.textAlign = 'left';
  context.textBaseline = 'bottom';
  for (const { kind, count, area } of crowds) {
    const box = camera.box(areaOf(area));
    context.globalAlpha = 0.14;
    context.fillStyle = palette[kind];
    context.fillRect(...rectOf(box));
    context.globalAlpha = 1;
    const label = `${count} ${NOUNS[kind][count === 1 ? 0 : 1]}`;
    const spot = freeCorner(box, context.measureText(label).width, taken);
    if (!spot) continue;
    context.fillStyle = palette.faintInk;
    context.fillText(label, spot.left, spot.top + spot.height);
  }
}

/**
 * @param {Box} area
 * @param {number} width Of a label.
 * @param {Box[]} taken
 * @returns {Box | undefined}
 */
function freeCorner(area, width, taken) {
  const { height, margin } = LABEL_PIXELS;
  if (width + 2 * margin > area.width) return undefined;
  const lefts = [area.left + margin, area.left + area.width - margin - width];
  return [area.top + area.height - margin - height, area.top + margin]
    .flatMap((top) => lefts.map((left) => ({ left, top, width, height })))
    .find((spot) => !taken.some((other) => overlap(spot, other)));
}
