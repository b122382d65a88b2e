// Which pixels of a picture are wall, and which are lettering, door swings and other fine lines.

/** @import { Metres } from '../../lib/units.js' */
/** @import { ImagePixels } from '../state/draft-store.js' */

import { percentile } from '../../lib/statistics.js';

/** @typedef {{ width: ImagePixels, height: ImagePixels }} ImageSize */
/** @typedef {ImageSize & { greys: Uint8Array }} Greys 0 is black. */
/** @typedef {ImageSize & { dark: Uint8Array }} Ink 1 for ink, row by row. */

const WHITE = 255;
/** Nothing is built thinner than this, so a line that is as thick counts, whatever else is drawn. */
const THINNEST_WALL_METRES = 0.06;
/** About so many pixels are looked at to find how thick the lines are. A prime, to miss patterns. */
const SAMPLES = 50_021;

/**
 * @param {ArrayLike<number>} rgba What is transparent counts as white paper.
 * @returns {Uint8Array} The luma of ITU-R BT.601.
 */
export function greysOf(rgba) {
  const greys = new Uint8Array(rgba.length / 4);
  for (let at = 0; at < rgba.length; at += 4) {
    const luma = 0.299 * rgba[at] + 0.587 * rgba[at + 1] + 0.114 * rgba[at + 2];
    greys[at / 4] = Math.round(WHITE - ((WHITE - luma) * rgba[at + 3]) / WHITE);
  }
  return greys;
}

/**
 * @param {Greys} picture
 * @param {number} threshold Anything darker is ink.
 * @returns {Ink}
 */
export function inkOf({ width, height, greys }, threshold) {
  const dark = new Uint8Array(greys.length);
  for (let at = 0; at < greys.length; at++) dark[at] = greys[at] < threshold ? 1 : 0;
  return { width, height, dark };
}

/**
 * Half the thickness of most of the ink, so that a plan drawn all in hairlines keeps them.
 * @param {Ink} ink
 * @param {Metres} pixelMetres
 * @returns {ImagePixels}
 */
export function guessThinnestWall({ width, height, dark }, pixelMetres) {
  const enough = Math.ceil(THINNEST_WALL_METRES / pixelMetres);
  /** @type {(x: ImagePixels, y: ImagePixels, dx: number, dy: number) => ImagePixels} */
  const reach = (x, y, dx, dy) => {
    let pixels = 0;
    while (pixels < 2 * enough && x >= 0 && x < width && y >= 0 && y < height) {
      if (!dark[y * width + x]) break;
      x += dx;
      y += dy;
      pixels++;
    }
    return pixels;
  };
  const thicknesses = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = Math.floor((sample * dark.length) / SAMPLES);
    if (!dark[at]) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    const across = reach(x, y, 1, 0) + reach(x, y, -1, 0) - 1;
    thicknesses.push(Math.min(across, reach(x, y, 0, 1) + reach(x, y, 0, -1) - 1));
  }
  const median = percentile(thicknesses, 50) ?? 1;
  return Math.min(Math.ceil(median / 2), enough);
}

/**
 * A fine line stays only where it runs straight from wall to wall, as a window's does.
 * @param {Ink} ink
 * @param {ImagePixels} thinnest
 * @returns {Ink}
 */
export function withoutFineLines(ink, thinnest) {
  if (thinnest <= 1) return ink;
  const { width, height, dark } = ink;
  const thick = coveredBySquares(ink, thinnest);
  const kept = thick.slice();
  /** For each column, the last thick pixel of the run of ink that it is in; else -1. */
  const above = new Int32Array(width).fill(-1);
  for (let y = 0; y < height; y++) {
    let before = -1;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (thick[at]) {
        if (before >= 0) for (let on = before + 1; on < at; on++) kept[on] = 1;
        if (above[x] >= 0) for (let on = above[x] + width; on < at; on += width) kept[on] = 1;
        before = above[x] = at;
      } else if (!dark[at]) {
        before = above[x] = -1;
      }
    }
  }
  return { width, height, dark: kept };
}

/**
 * The morphological opening: 1 where a pixel is part of a square that is all ink.
 * @param {Ink} ink
 * @param {ImagePixels} side
 */
function coveredBySquares({ width, height, dark }, side) {
  const covered = new Uint8Array(dark.length);
  // First each square's bottom right corner: below so many rows that end in a long enough run.
  const rows = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = y * width, run = 0; x < width; x++, at++) {
      run = dark[at] ? run + 1 : 0;
      rows[x] = run >= side ? rows[x] + 1 : 0;
      if (rows[x] >= side) covered[at] = 1;
    }
  }
  // Then back from each corner, counting down what is left of its square.
  rows.fill(0);
  for (let y = height - 1; y >= 0; y--) {
    for (let x = width - 1, at = y * width + x, run = 0; x >= 0; x--, at--) {
      run = covered[at] ? side : run - 1;
      rows[x] = run > 0 ? side : rows[x] - 1;
      if (rows[x] > 0) covered[at] = 1;
    }
  }
  return covered;
}
