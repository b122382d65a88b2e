// A number for each cell, as bands of colour.

/** @import { Grid } from '../../lib/index.js' */
/** @import { Theme } from '../palette.js' */
/** @import { Pen } from '../pen.js' */

import { contextOf, rectOf } from '../pen.js';

const BANDS = 12;

/**
 * @param {string[]} stops As #rrggbb. Their lightness must run one way, so that the scale can be
 *   read without seeing hues.
 * @returns {string[]} A colour for each band.
 */
export function bandsThrough(...stops) {
  return Array.from({ length: BANDS }, (_, band) => {
    const along = (band / (BANDS - 1)) * (stops.length - 1);
    const stop = Math.min(Math.floor(along), stops.length - 2);
    const channels = [1, 3, 5].map((at) => {
      const [from, to] = stops.slice(stop).map((hex) => Number.parseInt(hex.slice(at, at + 2), 16));
      return Math.round(from + (along - stop) * (to - from))
        .toString(16)
        .padStart(2, '0');
    });
    return `#${channels.join('')}`;
  });
}

/**
 * @param {Grid} grid
 * @param {Float32Array} shares From 0 to 1, at `y * width + x`. Cells that are not finite stay bare.
 * @param {Record<Theme, string[]>} colours
 * @returns {(pen: Pen, theme: Theme) => void}
 */
export function shading(grid, shares, colours) {
  /** @type {Partial<Record<Theme, HTMLCanvasElement>>} */
  const bitmaps = {};
  const whole = { x0: 0, y0: 0, x1: grid.width - 1, y1: grid.height - 1 };
  return ({ context, camera }, theme) => {
    bitmaps[theme] ??= bitmapOf(grid, shares, colours[theme]);
    context.imageSmoothingEnabled = camera.scale * camera.viewport.pixelRatio < 2;
    context.drawImage(bitmaps[theme], ...rectOf(camera.box(whole)));
  };
}

/**
 * @param {Float32Array} values
 * @returns {number} Of those that are finite, and at least 0.
 */
export function largest(values) {
  return values.reduce((most, value) => (value > most && value < Infinity ? value : most), 0);
}

/**
 * @param {number[]} values
 * @param {string} unit
 */
export function ticksAt(values, unit) {
  return values.map((value) => `${Number(value.toFixed(value < 10 ? 1 : 0))} ${unit}`.trim());
}

/**
 * @param {Grid} grid
 * @param {Float32Array} shares
 * @param {string[]} colours
 */
function bitmapOf({ width, height }, shares, colours) {
  const rgba = colours.map((colour) => Number.parseInt(`${colour.slice(1)}ff`, 16));
  const image = new ImageData(width, height);
  const pixels = new DataView(image.data.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const share = shares[y * width + x];
      if (!Number.isFinite(share)) continue;
      const band = Math.min(Math.floor(share * BANDS), BANDS - 1);
      pixels.setUint32(4 * ((height - 1 - y) * width + x), rgba[band]);
    }
  }
  const bitmap = Object.assign(document.createElement('canvas'), { width, height });
  contextOf(bitmap).putImageData(image, 0, 0);
  return bitmap;
}
