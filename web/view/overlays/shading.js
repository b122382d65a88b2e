// A number for each cell, as bands of colour.

/** @import { Grid, Report } from '../../lib/index.js' */
/** @import { Theme } from '../palette.js' */
/** @import { OverlayImage } from './index.js' */

import { areaOfMap } from '../area.js';
import { CellBitmap } from '../cell-bitmap.js';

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
 * @param {Report} report
 * @param {Float32Array} shares From 0 to 1, at `y * width + x`. Cells that are not finite stay bare.
 * @param {{ title: string, colours: Record<Theme, string[]>, ticks: number[], unit: string }} scale
 * @returns {OverlayImage}
 */
export function shading(report, shares, { title, colours, ticks, unit }) {
  const grid = /** @type {Grid} */ (report.grid);
  const bands = new Uint8Array(shares.length).map((_, cell) =>
    Number.isFinite(shares[cell]) ? Math.min(shares[cell] * BANDS, BANDS - 1) : BANDS,
  );
  /** @type {Partial<Record<Theme, CellBitmap>>} */
  const bitmaps = {};
  /** @param {number} value */
  const tick = (value) => `${Number(value.toFixed(value < 10 ? 1 : 0))} ${unit}`.trim();
  return {
    key: { title, colours, ticks: ticks.map(tick) },
    drawStill(pen, theme) {
      bitmaps[theme] ??= new CellBitmap(areaOfMap(grid), grid.width, bands, colours[theme]);
      bitmaps[theme].draw(pen);
    },
  };
}

/**
 * @param {Float32Array} values
 * @returns {number} Of those that are finite, and at least 0.
 */
export function maxFinite(values) {
  return values.reduce((max, value) => (value > max && value < Infinity ? value : max), 0);
}
