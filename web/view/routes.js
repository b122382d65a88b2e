/** @import { Cell } from '../lib/index.js' */
/** @import { Pen } from './pen.js' */

/**
 * Each teacher's way from goal to goal, as a dotted line.
 * @param {Pen} pen
 * @param {Cell[][][]} routes By class, then by goal: the corners of the way.
 */
export function drawRoutes({ context, camera, palette }, routes) {
  const width = Math.min(Math.max(0.16 * camera.scale, 1.5), 3.5);
  context.save();
  context.beginPath();
  for (const [first, ...corners] of routes.map((legs) => legs.flat())) {
    context.moveTo(camera.pixelX(first[0]), camera.pixelY(first[1]));
    for (const [x, y] of corners) context.lineTo(camera.pixelX(x), camera.pixelY(y));
  }
  context.strokeStyle = palette.teacher;
  context.globalAlpha = 0.7;
  context.lineWidth = width;
  context.lineCap = 'round';
  context.setLineDash([0.01, 2.4 * width]);
  context.stroke();
  context.restore();
}
