// From a length that the user knows to the picture's size in metres.

/** @import { Metres } from '../../lib/units.js' */
/** @import { ImagePixels, Mark } from '../state/draft-store.js' */

import { parseNumber } from '../../lib/typed-numbers.js';

/** @type {Record<string, number>} */
const UNIT_METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

/**
 * @param {{ width: ImagePixels }} picture
 * @param {Mark[]} marks With none, the length is the picture's width.
 * @param {string} length As it was typed, such as `24`, `24,5 m` or `2400 cm`.
 * @returns {{ pixelMetres: Metres, fault?: undefined }
 *   | { pixelMetres?: undefined, fault: string }}
 */
export function readScale(picture, marks, length) {
  if (marks.length === 1) return { fault: 'Mark the other end of the length.' };
  const pixels = markedPixels(picture, marks);
  if (pixels < 2) return { fault: 'The marks are too close. Mark a longer length.' };
  const metres = readMetres(length);
  if (metres > 0) return { pixelMetres: metres / pixels };
  return { fault: 'Give the length as a number of metres above 0, such as 24 or 7.5.' };
}

/**
 * @param {{ width: ImagePixels }} picture
 * @param {Mark[]} marks
 */
export function markedPixels({ width }, [from, to]) {
  return to ? Math.hypot(to.x - from.x, to.y - from.y) : width;
}

/**
 * @param {{ width: ImagePixels, height: ImagePixels }} picture
 * @param {Metres} pixelMetres
 * @returns {string} Such as "27.7 × 18.3 m".
 */
export function formatSize({ width, height }, pixelMetres) {
  return `${(width * pixelMetres).toFixed(1)} × ${(height * pixelMetres).toFixed(1)} m`;
}

/** @param {string} text */
function readMetres(text) {
  const spelt = text
    .trim()
    .toLowerCase()
    .replace(/met(re|er)s?$/, 'm');
  const [, number = '', unit = 'm'] = spelt.match(/^(.*?)([cm]?m|ft|in)?$/) ?? [];
  return parseNumber(number, { whole: unit === 'mm' }) * UNIT_METRES[unit];
}
