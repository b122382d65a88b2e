/** @import { Report } from '../../lib/index.js' */
/** @import { Box } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from '../pen.js' */

import { areaBetween, areaOf, contains } from '../area.js';
import { rectOf } from '../pen.js';

/**
 * @param {FloorPlan} plan
 * @param {Report['closures']} closures
 */
export function closedAreas(plan, closures) {
  return closures.flatMap(({ at, area, cell }) => {
    if (area) return { at, area: areaOf(area) };
    if (!cell) return [];
    return { at, area: plan.exits.find((exit) => contains(exit, cell)) ?? areaBetween(cell) };
  });
}

/**
 * Dashed until its time has come, and then filled and crossed out.
 * @param {Pen} pen
 * @param {Box} box
 * @param {boolean} isClosed
 */
export function drawClosure({ context, palette }, box, isClosed) {
  const { left, top, width, height } = box;
  context.save();
  context.beginPath();
  context.rect(...rectOf(box));
  if (isClosed) {
    context.fillStyle = `${palette.closure}60`;
    context.fill();
    context.lineTo(left + width, top + height);
    context.moveTo(left + width, top);
    context.lineTo(left, top + height);
  } else context.setLineDash([4, 3]);
  context.strokeStyle = palette.closure;
  context.lineWidth = 1.5;
  context.stroke();
  context.restore();
}
