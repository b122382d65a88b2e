/** @import { Cell, Report } from '../lib/index.js' */
/** @import { Pen } from './pen.js' */

import { jumpTest } from './stairs.js';

/**
 * Each teacher's way from goal to goal, as a dotted line.
 * @param {Pen} pen
 * @param {Cell[][][]} routes By class, then by goal: the corners of the way.
 * @param {Report['stairs']} stairs
 */
export function drawRoutes({ context, camera, palette }, routes, stairs) {
  const jumps = jumpTest(stairs);
  const width = Math.min(Math.max(0.16 * camera.scale, 1.5), 3.5);
  context.save();
  context.beginPath();
  for (const corners of routes.map((legs) => legs.flat())) {
    for (const [index, [x, y]] of corners.entries()) {
      const starts = index === 0 || jumps(corners[index - 1], [x, y]);
      context[starts ? 'moveTo' : 'lineTo'](camera.pixelX(x), camera.pixelY(y));
    }
  }
  context.strokeStyle = palette.teacher;
  context.globalAlpha = 0.7;
  context.lineWidth = width;
  context.lineCap = 'round';
  context.setLineDash([0.01, 2.4 * width]);
  context.stroke();
  context.restore();
}
