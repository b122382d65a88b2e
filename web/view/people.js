// Everyone who is inside, at one moment between two steps.

/** @import { Stance } from './figures.js' */
/** @import { Pen } from './pen.js' */
/** @import { Poses } from './poses.js' */

import { KIND } from '../lib/index.js';
import { drawFigure, drawHeldHands } from './figures.js';

/** In pixels a cell. Smaller figures would be smudges. */
const SMALLEST_FIGURE = 5;
const SMALLEST_TEACHER = 9;
/** More figures than this take too much of an animation frame. */
const MOST_FIGURES = 1500;

/**
 * Children and adults.
 * @param {Pen} pen
 * @param {Poses} poses
 */
export function drawCrowd(pen, poses) {
  const { context, camera, palette } = pen;
  if (camera.scale < SMALLEST_FIGURE || poses.ids.length > MOST_FIGURES) {
    drawSquares(pen, poses, KIND.adult, palette.adultHead);
    drawSquares(pen, poses, KIND.child, palette.child);
  } else {
    drawPairs(pen, poses);
    drawFigures(pen, poses, KIND.adult, camera.scale);
    drawFigures(pen, poses, KIND.child, camera.scale);
  }
  context.globalAlpha = 1;
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 */
export function drawTeachers(pen, poses) {
  drawFigures(pen, poses, KIND.leader, Math.max(pen.camera.scale, SMALLEST_TEACHER));
  pen.context.globalAlpha = 1;
}

/**
 * The plain way: one call and no change of state for each person.
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} kind
 * @param {string} colour
 */
function drawSquares({ context, camera }, poses, kind, colour) {
  const side = camera.snap(Math.max(0.75 * camera.scale, 1.5));
  context.fillStyle = colour;
  for (const id of poses.ids) {
    if (poses.kind[id] !== kind) continue;
    // On whole device pixels a rectangle needs no antialiasing.
    const left = camera.snap(camera.pixelX(poses.x[id]) - side / 2);
    const top = camera.snap(camera.pixelY(poses.y[id]) - side / 2);
    context.fillRect(left, top, side, side);
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} kind
 * @param {number} size
 */
function drawFigures(pen, poses, kind, size) {
  for (const id of poses.ids) {
    if (poses.kind[id] !== kind) continue;
    pen.context.globalAlpha = poses.opacity[id];
    drawFigure(pen, kind, stanceOf(pen, poses, id, size));
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 */
function drawPairs(pen, poses) {
  const size = pen.camera.scale;
  for (const id of poses.ids) {
    const partner = poses.partner[id];
    // Each pair once; this also passes over those who have no partner.
    if (partner < id) continue;
    pen.context.globalAlpha = Math.min(poses.opacity[id], poses.opacity[partner]);
    drawHeldHands(pen, stanceOf(pen, poses, id, size), stanceOf(pen, poses, partner, size));
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} id
 * @param {number} size
 * @returns {Stance}
 */
function stanceOf({ camera }, { x, y, heading }, id, size) {
  return { x: camera.pixelX(x[id]), y: camera.pixelY(y[id]), heading: heading[id], size };
}
