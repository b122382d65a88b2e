// The marks of the tools: previews, frames and sizes.

/** @import { Cell, Goal, Report } from '../../lib/index.js' */
/** @import { Pixels } from '../../lib/units.js' */
/** @import { Area } from '../../view/area.js' */
/** @import { Pen } from '../../view/pen.js' */
/** @import { LayerPen } from './layer-drawing.js' */
/** @import { Handle, Mark } from './tools/tool.js' */

import { cellMetresOf, toMetres } from '../../lib/units.js';
import { clamp } from '../../view/camera.js';
import { font, rectOf } from '../../view/pen.js';
import { drawPin, pinBoxes } from '../../view/plan/goal-markers.js';
import { drawGate } from '../../view/plan/landmarks.js';
import { drawThinWalls } from '../../view/plan/thin-walls.js';
import { report } from '../state/scenario.js';
import { shifted, sizeOf } from './edits/shapes.js';
import { editable } from './selection.js';
import { handlePixel } from './tools/hit-testing.js';

const HANDLE_PIXELS = 8;

/**
 * @param {LayerPen} pen
 * @param {Mark} mark
 */
export function drawMark(pen, mark) {
  pen.context.save();
  if (mark.style === 'paint') drawPaint(pen, mark);
  else if (mark.style === 'frame') drawFrame(pen, mark.area, mark.handles ?? []);
  else if (mark.style === 'thinWalls') drawThinWallPreview(pen, mark);
  else if (mark.style === 'pin') drawPinPreview(pen, mark.cell, mark.number);
  else if (mark.style === 'gate') drawGate(pen, pen.camera.box(mark.area));
  else drawSize(pen, mark.area);
  pen.context.restore();
}

/**
 * @param {LayerPen} pen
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
 * @param {LayerPen} pen
 * @param {Area} area
 * @param {Handle[]} handles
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
 * @param {LayerPen} pen
 * @param {Area} area
 */
function drawSize(pen, area) {
  const { width, height } = sizeOf(area);
  if (width * height === 1) return;
  const sides = Math.min(width, height) === 1 ? [width * height] : [width, height];
  const cellMetres = cellMetresOf(report.value);
  const metres = sides.map((cells) => toMetres(cells, cellMetres).toFixed(1));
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
function drawPinPreview(pen, cell, number) {
  const [{ left, top, width, height }] = pinBoxes(pen.camera, [/** @type {Goal} */ ({ cell })]);
  drawPin(pen, { x: left + width / 2, y: top + height, radius: width / 2 }, number, true);
}

/**
 * @param {LayerPen} pen
 * @param {Extract<Mark, { style: 'thinWalls' }>} mark
 */
function drawThinWallPreview(pen, { walls, erases }) {
  const colour = erases ? pen.colours.error : pen.colours.accent;
  drawThinWalls(pen, /** @type {Report['thinWalls']} */ (walls), colour);
}

/**
 * @param {LayerPen} pen
 * @param {string} text
 * @param {Pixels} x
 * @param {Pixels} y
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
