// Everyone who is inside, at one moment between two steps.

/** @import { Stance } from './figures.js' */
/** @import { Pen } from './pen.js' */
/** @import { Poses } from './poses.js' */

import { KIND } from '../lib/codes.js';
import { drawFigure, drawHeldHands } from './figures.js';
import { CROWD_COLOURS } from './palette.js';

/**
 * @typedef {object} CrowdStyle
 * @property {(number | undefined)[]} looks As `crowdLooks` gives them.
 * @property {import('./class-looks.js').ClassLook[]} classes By group.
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
export function drawCrowd(pen, poses, style) {
  const { looks, classes, overlap } = style;
  const { context, camera, palette } = pen;
  const opacity = overlap ? OVERLAP_OPACITY : 1;
  if (camera.scale < SMALLEST_FIGURE || poses.ids.length > MOST_FIGURES) {
    /** @param {number} id */
    const lookOf = (id) => (poses.crowd[id] < 0 ? undefined : looks[poses.crowd[id]]);
    /** @type {(kind: number) => (id: number) => boolean} */
    const plain = (kind) => (id) =>
      poses.kind[id] === kind && lookOf(id) === undefined && !classes[poses.group[id]];
    context.globalAlpha = opacity;
    drawSquares(pen, poses, plain(KIND.adult), palette.adultHead);
    drawSquares(pen, poses, plain(KIND.child), palette.child);
    for (const look of looks) {
      if (look === undefined) continue;
      drawSquares(pen, poses, (id) => lookOf(id) === look, palette[CROWD_COLOURS[look]]);
    }
    for (const [group, { colour }] of classes.entries()) {
      drawSquares(pen, poses, (id) => poses.group[id] === group, colour);
    }
  } else {
    drawPairs(pen, poses, style);
    drawFigures(pen, poses, KIND.adult, camera.scale, style, opacity);
    drawFigures(pen, poses, KIND.child, camera.scale, style, opacity);
  }
  context.globalAlpha = 1;
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {CrowdStyle} style
 */
export function drawTeachers(pen, poses, style) {
  drawFigures(pen, poses, KIND.leader, Math.max(pen.camera.scale, SMALLEST_TEACHER), style, 1);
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
 * @param {CrowdStyle} style
 * @param {number} opacity
 */
function drawFigures(pen, poses, kind, size, style, opacity) {
  for (const id of poses.ids) {
    if (poses.kind[id] !== kind) continue;
    pen.context.globalAlpha = opacity * poses.opacity[id];
    drawFigure(pen, kind, stanceOf(pen, poses, id, size, style));
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {CrowdStyle} style
 */
function drawPairs(pen, poses, style) {
  const size = pen.camera.scale;
  for (const id of poses.ids) {
    const partner = poses.partner[id];
    // Each pair once; this also passes over those who have no partner.
    if (partner < id) continue;
    pen.context.globalAlpha = Math.min(poses.opacity[id], poses.opacity[partner]);
    drawHeldHands(
      pen,
      stanceOf(pen, poses, id, size, style),
      stanceOf(pen, poses, partner, size, style),
    );
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} id
 * @param {number} size
 * @param {CrowdStyle} style
 * @returns {Stance}
 */
function stanceOf({ camera }, { x, y, heading, crowd, group }, id, size, { looks, classes }) {
  const own = classes[group[id]];
  return {
    x: camera.pixelX(x[id]),
    y: camera.pixelY(y[id]),
    heading: heading[id],
    size,
    look: own ? own.look : looks[crowd[id]],
    colour: own?.colour,
  };
}
