// Everyone who is inside, at one moment between two steps.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { FigurePose } from './figures.js' */
/** @import { CrowdStyle } from './looks.js' */
/** @import { Pen } from '../pen.js' */
/** @import { Poses } from '../playback/poses.js' */

import { KIND } from '../../lib/codes.js';
import { CROWD_COLOURS } from '../palette.js';
import { drawFigure, drawHeldHands } from './figures.js';
import { PixelBuffer } from './pixel-buffer.js';

/** In pixels a cell. Smaller figures would be smudges. */
const SMALLEST_FIGURE = 5;
const SMALLEST_TEACHER = 9;
/** More figures than this take too much of an animation frame. */
const MAX_FIGURES = 1500;
/** So that a heap of people is darker than one. */
const OVERLAP_OPACITY = 0.7;
/** Drawing one rectangle takes about as long as copying this many pixels. */
const PIXELS_PER_RECTANGLE = 200;

/** @type {PixelBuffer | undefined} Shared by all canvases: it holds nothing between two frames. */
let sharedBuffer;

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
  if (camera.scale < SMALLEST_FIGURE || poses.ids.length > MAX_FIGURES) {
    /** @param {number} id */
    const lookOf = (id) => (poses.crowd[id] < 0 ? undefined : looks[poses.crowd[id]]);
    /** @type {(kind: number) => (id: number) => boolean} */
    const plain = (kind) => (id) =>
      poses.kind[id] === kind && lookOf(id) === undefined && !classes[poses.group[id]];
    context.globalAlpha = opacity;
    const buffer = overlap ? undefined : bufferFor(context.canvas, poses.ids.length);
    drawSquares(pen, buffer, poses, plain(KIND.adult), palette.adultHead);
    drawSquares(pen, buffer, poses, plain(KIND.child), palette.child);
    for (const look of looks) {
      if (look === undefined) continue;
      drawSquares(pen, buffer, poses, (id) => lookOf(id) === look, palette[CROWD_COLOURS[look]]);
    }
    for (const [group, { colour }] of classes.entries()) {
      drawSquares(pen, buffer, poses, (id) => poses.group[id] === group, colour);
    }
    buffer?.drawOn(context);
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
 * @param {HTMLCanvasElement} canvas
 * @param {number} people
 * @returns {PixelBuffer | undefined} A clear one, if that is quicker than a rectangle for each.
 */
function bufferFor(canvas, people) {
  if (people * PIXELS_PER_RECTANGLE < canvas.width * canvas.height) return undefined;
  sharedBuffer ??= new PixelBuffer();
  sharedBuffer.clear(canvas);
  return sharedBuffer;
}

/**
 * The plain way: one call and no change of state for each person.
 * @param {Pen} pen
 * @param {PixelBuffer | undefined} buffer Takes the squares in place of the canvas.
 * @param {Poses} poses
 * @param {(id: number) => boolean} isDrawn
 * @param {string} colour
 */
function drawSquares({ context, camera }, buffer, poses, isDrawn, colour) {
  const side = camera.snap(Math.max(0.75 * camera.scale, 1.5));
  const { pixelRatio } = camera.viewport;
  const pixels = Math.round(side * pixelRatio);
  context.fillStyle = colour;
  buffer?.setColour(colour);
  for (const id of poses.ids) {
    if (!isDrawn(id)) continue;
    // On whole device pixels a rectangle needs no antialiasing.
    const left = Math.round((camera.pixelX(poses.x[id]) - side / 2) * pixelRatio);
    const top = Math.round((camera.pixelY(poses.y[id]) - side / 2) * pixelRatio);
    if (buffer) buffer.square(left, top, pixels);
    else context.fillRect(left / pixelRatio, top / pixelRatio, side, side);
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} kind
 * @param {Pixels} size
 * @param {CrowdStyle} style
 * @param {number} opacity
 */
function drawFigures(pen, poses, kind, size, style, opacity) {
  for (const id of poses.ids) {
    if (poses.kind[id] !== kind) continue;
    pen.context.globalAlpha = opacity * poses.opacity[id];
    drawFigure(pen, kind, figurePoseOf(pen, poses, id, size, style));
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
      figurePoseOf(pen, poses, id, size, style),
      figurePoseOf(pen, poses, partner, size, style),
    );
  }
}

/**
 * @param {Pen} pen
 * @param {Poses} poses
 * @param {number} id
 * @param {Pixels} size
 * @param {CrowdStyle} style
 * @returns {FigurePose}
 */
function figurePoseOf({ camera }, { x, y, heading, crowd, group }, id, size, { looks, classes }) {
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
