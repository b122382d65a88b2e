// People as a plan shows them: from above, shoulders and a head.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Pen } from '../pen.js' */

import { KIND } from '../../lib/codes.js';
import { CROWD_COLOURS } from '../palette.js';
import { FULL_TURN } from '../pen.js';

/**
 * @typedef {object} FigurePose
 * @property {Pixels} x
 * @property {Pixels} y
 * @property {number} heading In radians clockwise from north.
 * @property {Pixels} size Of a cell.
 * @property {number} [look] Of their crowd, as `crowdLooks` gives it.
 * @property {string} [colour] Of their class, which goes before their crowd's.
 */

// Half-widths and radii, in cells.
const CHILD = { shoulders: 0.39, chest: 0.24, head: 0.21 };
const ADULT = { shoulders: 0.48, chest: 0.28, head: 0.23 };
/** The teacher is an arrowhead, to be found at a glance in any crowd and without colour. */
const TEACHER_OUTLINE = [
  [0, -0.66],
  [0.54, 0.46],
  [0, 0.28],
  [-0.54, 0.46],
];

/**
 * @param {Pen} pen
 * @param {number} kind One of `KIND`.
 * @param {FigurePose} pose
 */
export function drawFigure(pen, kind, { x, y, heading, size, look, colour }) {
  const { context, palette } = pen;
  const own = colour ?? (look === undefined ? undefined : palette[CROWD_COLOURS[look]]);
  context.save();
  context.translate(x, y);
  context.rotate(heading);
  context.scale(size, size);
  if (kind === KIND.leader) drawTeacher(pen, colour);
  else if (kind === KIND.child) drawBody(pen, CHILD, own ?? palette.child, palette.childHead, look);
  else drawBody(pen, ADULT, own ?? palette.adult, palette.adultHead, look);
  context.restore();
}

/**
 * Two arms that meet a little ahead of a pair. Draw the children afterwards.
 * @param {Pen} pen
 * @param {FigurePose} one
 * @param {FigurePose} other
 */
export function drawHeldHands({ context, palette }, one, other) {
  const { size, heading, look, colour } = one;
  const x = (one.x + other.x) / 2 + 0.17 * size * Math.sin(heading);
  const y = (one.y + other.y) / 2 - 0.17 * size * Math.cos(heading);
  context.beginPath();
  context.moveTo(one.x, one.y);
  context.lineTo(x, y);
  context.lineTo(other.x, other.y);
  context.strokeStyle =
    colour ?? (look === undefined ? palette.child : palette[CROWD_COLOURS[look]]);
  context.lineWidth = Math.max(0.17 * size, 1.5);
  context.lineJoin = 'round';
  context.stroke();

  context.beginPath();
  context.arc(x, y, 0.1 * size, 0, FULL_TURN);
  context.fillStyle = palette.childHead;
  context.fill();
}

/**
 * @param {Pen} pen
 * @param {typeof CHILD} build
 * @param {string} bodyColour
 * @param {string} headColour
 * @param {number} [look]
 */
function drawBody({ context }, { shoulders, chest, head }, bodyColour, headColour, look) {
  // Round, square and pointed shoulders tell crowds apart without their colours.
  const shape = (look ?? 0) % 3;
  context.beginPath();
  if (shape === 0) {
    context.ellipse(0, 0.06, shoulders, chest, 0, 0, FULL_TURN);
  } else if (shape === 1) {
    context.rect(-0.9 * shoulders, 0.08 - chest, 1.8 * shoulders, 2 * chest);
  } else {
    context.moveTo(-1.05 * shoulders, -0.7 * chest);
    context.lineTo(1.05 * shoulders, -0.7 * chest);
    context.lineTo(0, 1.8 * chest);
  }
  context.fillStyle = bodyColour;
  context.fill();

  // The head leans forward and has a nose, which show the facing.
  context.beginPath();
  context.moveTo(0, -0.08 - 1.4 * head);
  context.arc(0, -0.08, head, -0.18 * FULL_TURN, 0.68 * FULL_TURN);
  context.fillStyle = headColour;
  context.fill();
}

/**
 * @param {Pen} pen
 * @param {string} [colour] Of her class.
 */
function drawTeacher({ context, palette }, colour) {
  context.beginPath();
  for (const [x, y] of TEACHER_OUTLINE) context.lineTo(x, y);
  context.closePath();
  context.lineJoin = 'round';
  context.strokeStyle = palette.floor;
  context.lineWidth = 0.26;
  context.stroke();
  context.strokeStyle = colour ? palette.ink : palette.teacher;
  context.lineWidth = 0.14;
  context.stroke();
  context.fillStyle = colour ?? palette.teacher;
  context.fill();

  context.beginPath();
  context.arc(0, -0.02, 0.16, 0, FULL_TURN);
  context.fillStyle = palette.teacherHead;
  context.fill();
}
