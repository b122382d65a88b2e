// What the editor draws over the plan.

/** @import { Cell, Goal, Problem, Report } from '../../lib/index.js' */
/** @import { Area } from '../../view/area.js' */
/** @import { Pen } from '../../view/pen.js' */
/** @import { Mark } from './tools/tool.js' */

import { describeProblem } from '../../lib/problems.js';
import { clamp } from '../../view/camera.js';
import { PALETTES } from '../../view/palette.js';
import { contextOf, FULL_TURN, font, rectOf } from '../../view/pen.js';
import { drawPin, pinBoxes } from '../../view/plan/goal-markers.js';
import { drawGate } from '../../view/plan/landmarks.js';
import { drawThinWalls } from '../../view/plan/thresholds.js';
import { shownCamera } from '../state/camera.js';
import { report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { shifted, sizeOf } from './edits/shapes.js';
import { draft, hovered, prospect } from './gesture.js';
import { editable, selection } from './selection.js';
import { tool } from './toolbox.js';
import { ALL_HANDLES, handlePixel } from './tools/hits.js';
import { selectionMarks } from './tools/selecting.js';

/** As in styles/theme.css. */
const COLOURS = {
  light: { accent: '#0b67a8', error: '#b3261e', warning: '#8a5a00' },
  dark: { accent: '#6dbcf2', error: '#ff9a90', warning: '#f2c35b' },
};
const HANDLE_PIXELS = 8;
const FAULT_PIXELS = 9;

/** @typedef {Pen & { colours: typeof COLOURS.light }} OverlayPen */

/**
 * Reads signals, so that an effect around it keeps the canvas up to date.
 * @param {HTMLCanvasElement} canvas
 */
export function drawOverlay(canvas) {
  const camera = shownCamera.value;
  const context = contextOf(canvas);
  context.resetTransform();
  context.clearRect(0, 0, canvas.width, canvas.height);
  if (!camera) return;
  const { pixelRatio } = camera.viewport;
  const width = Math.round(camera.viewport.width * pixelRatio);
  const height = Math.round(camera.viewport.height * pixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.scale(pixelRatio, pixelRatio);

  const pen = { context, camera, palette: PALETTES[theme.value], colours: COLOURS[theme.value] };
  if (tool.value === 'crowd' || (tool.value === 'select' && hovered.value)) outlineCrowdAreas(pen);
  for (const mark of currentMarks()) drawMark(pen, mark);

  const { errors, warnings } = report.value;
  for (const { cell } of warnings) if (cell) drawFault(pen, cell, 'warning');
  for (const { cell } of errors) if (cell) drawFault(pen, cell, 'error');
  canvas.title = describeHoveredFaults(pen, [...errors, ...warnings]);
}

/** @returns {Mark[]} */
function currentMarks() {
  if (draft.value) return draft.value.marks;
  if (!editable.value) return [];
  const { bounds, goals } = editable.value;
  if (tool.value === 'size') return [{ style: 'frame', area: bounds, handles: ALL_HANDLES }];
  if (selection.value) return selectionMarks(selection.value, goals);
  return prospect.value?.marks ?? [];
}

/**
 * @param {OverlayPen} pen
 * @param {Mark} mark
 */
function drawMark(pen, mark) {
  pen.context.save();
  if (mark.style === 'paint') drawPaint(pen, mark);
  else if (mark.style === 'frame') drawFrame(pen, mark.area, mark.handles ?? []);
  else if (mark.style === 'thinWalls') drawLooseWalls(pen, mark);
  else if (mark.style === 'pin') drawLoosePin(pen, mark.cell, mark.number);
  else if (mark.style === 'gate') drawGate(pen, pen.camera.box(mark.area));
  else drawSize(pen, mark.area);
  pen.context.restore();
}

/**
 * @param {OverlayPen} pen
 * @param {Extract<Mark, { style: 'paint' }>} mark
 */
function drawPaint({ context, camera, palette }, { areas, colour, offset = [0, 0] }) {
  if (editable.value) {
    context.beginPath();
    context.rect(...rectOf(camera.box(editable.value.bounds)));
    context.clip();
  }
  context.fillStyle = palette[colour];
  for (const area of areas) {
    const { left, top, width, height } = camera.box(shifted(area, offset));
    context.fillRect(left, top, Math.max(width, 1), Math.max(height, 1));
  }
}

/**
 * @param {OverlayPen} pen
 * @param {Area} area
 * @param {Cell[]} handles
 */
function drawFrame({ context, camera, palette, colours }, area, handles) {
  const rect = rectOf(camera.box(area));
  context.fillStyle = `${colours.accent}14`;
  context.fillRect(...rect);
  context.strokeStyle = colours.accent;
  context.lineWidth = 1.5;
  context.strokeRect(...rect);
  context.fillStyle = palette.floor;
  for (const handle of handles) {
    const { x, y } = handlePixel(camera, area, handle);
    context.beginPath();
    context.roundRect(
      x - HANDLE_PIXELS / 2,
      y - HANDLE_PIXELS / 2,
      HANDLE_PIXELS,
      HANDLE_PIXELS,
      2,
    );
    context.fill();
    context.stroke();
  }
}

/**
 * @param {OverlayPen} pen
 * @param {Area} area
 */
function drawSize(pen, area) {
  const { width, height } = sizeOf(area);
  if (width * height === 1) return;
  const sides = Math.min(width, height) === 1 ? [width * height] : [width, height];
  const cellMetres = Number(report.value.params.cellMetres);
  const metres = sides.map((cells) => (cells * cellMetres).toFixed(1));
  const box = pen.camera.box(area);
  // Above, where no finger hides it.
  const text = `${metres.join(' × ')} m · ${sides.join(' × ')} cells`;
  drawTag(pen, text, box.left, box.top - 26, pen.colours.accent);
}

/**
 * @param {Pen} pen
 * @param {Cell} cell
 * @param {number} number
 */
function drawLoosePin(pen, cell, number) {
  const [{ left, top, width, height }] = pinBoxes(pen.camera, [/** @type {Goal} */ ({ cell })]);
  drawPin(pen, { x: left + width / 2, y: top + height, radius: width / 2 }, number, true);
}

/**
 * @param {OverlayPen} pen
 * @param {Extract<Mark, { style: 'thinWalls' }>} mark
 */
function drawLooseWalls(pen, { walls, erases }) {
  const colour = erases ? pen.colours.error : pen.colours.accent;
  drawThinWalls(pen, /** @type {Report['thinWalls']} */ (walls), colour);
}

/** @param {OverlayPen} pen */
function outlineCrowdAreas({ context, camera, palette }) {
  context.save();
  context.setLineDash([5, 4]);
  context.lineWidth = 1;
  for (const {
    kind,
    area: [x0, y0, x1, y1],
  } of report.value.crowds) {
    context.strokeStyle = palette[kind];
    context.strokeRect(...rectOf(camera.box({ x0, y0, x1, y1 })));
  }
  context.restore();
}

/**
 * @param {OverlayPen} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} colour
 */
function drawTag({ context, camera: { viewport }, palette }, text, x, y, colour) {
  context.font = font(12, 600);
  const width = context.measureText(text).width + 14;
  const left = clamp(x, 4, viewport.width - width - 4);
  const top = clamp(y, 4, viewport.height - 24);
  context.beginPath();
  context.roundRect(left, top, width, 20, 6);
  context.fillStyle = colour;
  context.fill();
  context.fillStyle = palette.floor;
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  context.fillText(text, left + 7, top + 10.5);
}

/**
 * A ring around the cell, and a badge beside it: round for an error, a triangle for a warning.
 * @param {OverlayPen} pen
 * @param {Cell} cell
 * @param {'error' | 'warning'} severity
 */
function drawFault({ context, camera, palette, colours }, cell, severity) {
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
    context.arc(badgeX, badgeY, FAULT_PIXELS - 1, 0, FULL_TURN);
  } else {
    context.moveTo(badgeX, badgeY - FAULT_PIXELS - 2);
    context.lineTo(badgeX + FAULT_PIXELS, badgeY + FAULT_PIXELS - 3);
    context.lineTo(badgeX - FAULT_PIXELS, badgeY + FAULT_PIXELS - 3);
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
 */
function describeHoveredFaults({ camera }, problems) {
  const point = hovered.value?.point;
  if (!point) return '';
  const reach = (ringRadius(camera) + FAULT_PIXELS) / camera.scale;
  return problems
    .filter(({ cell }) => cell && Math.hypot(cell[0] - point.x, cell[1] - point.y) <= reach)
    .map(({ key, message }) => describeProblem({ key, message }))
    .join('\n');
}

/** @param {Pen['camera']} camera */
function ringRadius({ scale }) {
  return Math.max(0.75 * scale, FAULT_PIXELS);
}
