// What the editor draws over the plan.

/** @import { Pen } from '../../view/pen.js' */
/** @import { Mark } from './tools/tool.js' */

import { areaOf } from '../../view/area.js';
import { PALETTES } from '../../view/palette.js';
import { contextOf, rectOf } from '../../view/pen.js';
import { shownCamera } from '../state/camera.js';
import { report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { tool } from './active-tool.js';
import { hovered, hoverPreview, preview } from './gesture.js';
import { drawMark } from './marks.js';
import { describeProblemsAt, drawProblem } from './problem-marks.js';
import { editable, selection } from './selection.js';
import { ALL_HANDLES } from './tools/hit-testing.js';
import { selectionMarks } from './tools/selecting.js';

/** As in styles/theme.css. */
const COLOURS = {
  light: { accent: '#0b67a8', error: '#b3261e', warning: '#8a5a00' },
  dark: { accent: '#6dbcf2', error: '#ff9a90', warning: '#f2c35b' },
};

/** @typedef {Pen & { colours: typeof COLOURS.light }} LayerPen */

/**
 * Reads signals, so that an effect around it keeps the canvas up to date.
 * @param {HTMLCanvasElement} canvas
 */
export function drawLayer(canvas) {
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
  for (const { cell } of warnings) if (cell) drawProblem(pen, cell, 'warning');
  for (const { cell } of errors) if (cell) drawProblem(pen, cell, 'error');
  const point = hovered.value?.point;
  canvas.title = point ? describeProblemsAt(pen, [...errors, ...warnings], point) : '';
}

/** @returns {Mark[]} */
function currentMarks() {
  if (preview.value) return preview.value.marks;
  if (!editable.value) return [];
  const { bounds, goals } = editable.value;
  if (tool.value === 'size') return [{ style: 'frame', area: bounds, handles: ALL_HANDLES }];
  if (selection.value) return selectionMarks(selection.value, goals);
  return hoverPreview.value?.marks ?? [];
}

/** @param {LayerPen} pen */
function outlineCrowdAreas({ context, camera, palette }) {
  context.save();
  context.setLineDash([5, 4]);
  context.lineWidth = 1;
  for (const { kind, area } of report.value.crowds) {
    context.strokeStyle = palette[kind];
    context.strokeRect(...rectOf(camera.box(areaOf(area))));
  }
  context.restore();
}
