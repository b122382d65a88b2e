// Everyone who is inside, at one moment between two steps.

/** @import { Stance } from './figures.js' */
/** @import { Pen } from './pen.js' */
/** @import { Poses } from './poses.js' */

import { KIND } from '../lib/index.js';
import { drawFigure, drawHeldHands } from './figures.js';
import { CROWD_COLOURS } from './palette.js';

/**
 * @typedef {object} CrowdStyle
 * @property {(number | undefined)[]} looks As `crowdLooks` gives them.
 * @property {boolean} overlap Whether people can stand on one another.
 */

/** In pixels a cell. Smaller figures would be smudges. */
const SMALLEST_FIGURE = 5;
const SMALLEST_TEACHER = 9;
/** More figures than this take too much of an animation frame. */
const MOST_FIGURES = 1500;
/** So that a heap of people is darker than one. */
const OVERLAP_OPACITY = 0.7;

/**
 * Children and adults.
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {CrowdStyle} style
 */
export function drawCrowd(pen, poses, { looks, overlap }) {
  const { context, camera, palette } = pen;
  const opacity = overlap ? OVERLAP_OPACITY : 1;
  if (camera.scale < SMALLEST_FIGURE || poses.ids.length > MOST_FIGURES) {
    /** @param {number} id */
    const lookOf = (id) => (poses.crowd[id] < 0 ? undefined : looks[poses.crowd[id]]);
    /** @type {(kind: number) => (id: number) => boolean} */
    const plain = (kind) => (id) => poses.kind[id] === kind && lookOf(id) === undefined;
    context.globalAlpha = opacity;
    drawSquares(pen, poses, plain(KIND.adult), palette.adultHead);
    drawSquares(pen, poses, plain(KIND.child), palette.child);
    for (const look of looks) {
      if (look === undefined) continue;
      drawSquares(pen, poses, (id) => lookOf(id) === look, palette[CROWD_COLOURS[look]]);
    }
  } else {
    drawPairs(pen, poses, looks);
    drawFigures(pen, poses, KIND.adult, camera.scale, looks, opacity);
    drawFigures(pen, poses, KIND.child, camera.scale, looks, opacity);
  }
  context.globalAlpha = 1;
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 */
export function drawTeachers(pen, poses) {
  drawFigures(pen, poses, KIND.leader, Math.max(pen.camera.scale, SMALLEST_TEACHER), [], 1);
  pen.context.globalAlpha = 1;
}

/**
 * The plain way: one call and no change of state for each person.
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {(id: number) => boolean} isDrawn
 * @param {string} colour
 */
function drawSquares({ context, camera }, poses, isDrawn, colour) {
  const side = camera.snap(Math.max(0.75 * camera.scale, 1.5));
  context.fillStyle = colour;
  for (const id of poses.ids) {
    if (!isDrawn(id)) continue;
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
 * @param {CrowdStyle['looks']} looks
 * @param {number} opacity
 */
function drawFigures(pen, poses, kind, size, looks, opacity) {
  for (const id of poses.ids) {
    if (poses.kind[id] !== kind) continue;
    pen.context.globalAlpha = opacity * poses.opacity[id];
    drawFigure(pen, kind, stanceOf(pen, poses, id, size, looks));
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {CrowdStyle['looks']} looks
 */
function drawPairs(pen, poses, looks) {
  const size = pen.camera.scale;
  for (const id of poses.ids) {
    const partner = poses.partner[id];
    // Each pair once; this also passes over those who have no partner.
    if (partner < id) continue;
    pen.context.globalAlpha = Math.min(poses.opacity[id], poses.opacity[partner]);
    drawHeldHands(
      pen,
      stanceOf(pen, poses, id, size, looks),
      stanceOf(pen, poses, partner, size, looks),
    );
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} id
 * @param {number} size
 * @param {CrowdStyle['looks']} looks
 * @returns {Stance}
 */
function stanceOf({ camera }, { x, y, heading, crowd }, id, size, looks) {
  return {
    x: camera.pixelX(x[id]),
    y: camera.pixelY(y[id]),
    heading: heading[id],
    size,
    look: looks[crowd[id]],
  };
}
