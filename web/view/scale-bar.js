/** @import { Metres, Pixels } from '../lib/units.js' */
/** @import { Pen } from './pen.js' */

import { font } from './pen.js';

const LONGEST_BAR_PIXELS = 112;
const BAR_HEIGHT_PIXELS = 5;

/** The most that the bar takes, with its label. */
export const SCALE_BAR_PIXELS = LONGEST_BAR_PIXELS + 40;

/**
 * A chequered bar of 1, 2 or 5 times a power of ten metres.
 * @param {Pen} pen
 * @param {Pixels} left
 * @param {Pixels} y Of its middle.
 * @param {Metres} cellMetres
 */
export function drawScaleBar({ context, camera, palette }, left, y, cellMetres) {
  const metrePixels = camera.scale / cellMetres;
  const maxMetres = LONGEST_BAR_PIXELS / metrePixels;
  const power = 10 ** Math.floor(Math.log10(maxMetres));
  const digit = [5, 2].find((each) => each * power <= maxMetres) ?? 1;
  const width = Math.round(digit * power * metrePixels);
  const parts = digit === 5 ? 5 : 4;
  const top = y - 3;

  context.fillStyle = palette.faintInk;
  for (let part = 0; part < parts; part += 2) {
    context.fillRect(left + (part * width) / parts, top, width / parts, BAR_HEIGHT_PIXELS);
  }
  context.strokeStyle = palette.faintInk;
  context.lineWidth = 1;
  context.strokeRect(left + 0.5, top + 0.5, width - 1, BAR_HEIGHT_PIXELS - 1);

  context.font = font(12, 400);
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  context.fillText(`${Number((digit * power).toPrecision(1))} m`, left + width + 7, y + 0.5);
}
