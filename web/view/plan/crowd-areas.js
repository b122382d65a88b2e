/** @import { Report } from '../../lib/index.js' */
/** @import { Pen } from '../pen.js' */

import { areaOf } from '../area.js';
import { font, rectOf } from '../pen.js';

const NOUNS = { child: ['child', 'children'], adult: ['adult', 'adults'] };

/**
 * Where random crowds will start. It stands for their people while there is no run to place them.
 * @param {Pen} pen
 * @param {Report['crowds']} crowds
 */
export function drawCrowdAreas({ context, camera, palette }, crowds) {
  context.font = font(12);
  context.textAlign = 'left';
  context.textBaseline = 'bottom';
  for (const { kind, count, area } of crowds) {
    const box = camera.box(areaOf(area));
    context.globalAlpha = 0.14;
    context.fillStyle = palette[kind];
    context.fillRect(...rectOf(box));
    context.globalAlpha = 1;
    const label = `${count} ${NOUNS[kind][count === 1 ? 0 : 1]}`;
    if (context.measureText(label).width + 8 > box.width) continue;
    context.fillStyle = palette.faintInk;
    context.fillText(label, box.left + 4, box.top + box.height - 3);
  }
}
