// Errors and warnings, at their cells.

/** @import { Cell, Problem } from '../../lib/index.js' */
/** @import { Position } from '../../view/area.js' */
/** @import { Pen } from '../../view/pen.js' */
/** @import { LayerPen } from './layer-drawing.js' */

import { FULL_TURN, font } from '../../view/pen.js';
import { describeOnPage } from '../state/problem-words.js';

const BADGE_PIXELS = 9;

/**
 * A ring around the cell, and a badge beside it: round for an error, a triangle for a warning.
 * @param {LayerPen} pen
 * @param {Cell} cell
 * @param {'error' | 'warning'} severity
 */
export function drawProblem({ context, camera, palette, colours }, cell, severity) {
  const radius = ringRadius(camera);
  const [x, y] = [camera.pixelX(cell[0]), camera.pixelY(cell[1])];
  context.beginPath();
  context.arc(x, y, radius, 0, FULL_TURN);
  context.fillStyle = `${colours[severity]}30`;
  context.fill();
  context.strokeStyle = colours[severity];
  context.lineWidth = 2;
  context.stroke();

  const [badgeX, badgeY] = [x + radius, y + radius * 0.7];
  context.beginPath();
  if (severity === 'error') {
    context.arc(badgeX, badgeY, BADGE_PIXELS - 1, 0, FULL_TURN);
  } else {
    context.moveTo(badgeX, badgeY - BADGE_PIXELS - 2);
    context.lineTo(badgeX + BADGE_PIXELS, badgeY + BADGE_PIXELS - 3);
    context.lineTo(badgeX - BADGE_PIXELS, badgeY + BADGE_PIXELS - 3);
    context.closePath();
  }
  context.strokeStyle = palette.floor;
  context.lineJoin = 'round';
  context.stroke();
  context.fillStyle = colours[severity];
  context.fill();
  context.fillStyle = palette.floor;
  context.font = font(11, 800);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillText('!', badgeX, badgeY + 0.5);
}

/**
 * @param {Pen} pen
 * @param {Problem[]} problems
 * @param {Position} point
 */
export function describeProblemsAt({ camera }, problems, point) {
  const reach = camera.toCells(ringRadius(camera) + BADGE_PIXELS);
  return problems
    .filter(({ cell }) => cell && Math.hypot(cell[0] - point.x, cell[1] - point.y) <= reach)
    .map((problem) => describeOnPage(problem))
    .join('\n');
}

/** @param {Pen['camera']} camera */
function ringRadius({ scale }) {
  return Math.max(0.75 * scale, BADGE_PIXELS);
}
