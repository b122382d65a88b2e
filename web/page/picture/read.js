// From a PNG or JPEG file to its pixels.

/** @import { Greys } from './ink.js' */

import { contextOf } from '../../view/pen.js';
import { greysOf } from './ink.js';

/**
 * @typedef {Greys & { file: File, light: HTMLCanvasElement, dark: HTMLCanvasElement }} Picture
 *   `light` and `dark` are what each theme shows.
 */

const MAX_MEGABYTES = 50;
const MAX_MEGAPIXELS = 50;
const LONGEST_SIDE = 16_000;
/** Phones refuse large canvases, so a smaller copy is shown and the pixels are read in strips. */
const SHOWN_SIDE = 3000;
const STRIP_ROWS = 256;

/**
 * @param {File} file
 * @returns {Promise<Picture>}
 */
export async function readPicture(file) {
  if (file.size > MAX_MEGABYTES * 1e6) {
    throw new Error(`A picture may take ${MAX_MEGABYTES} MB at most. Save a smaller copy.`);
  }
  const size = await measure(file).catch(refuse);
  const longest = Math.max(size.width, size.height);
  if (size.width * size.height > MAX_MEGAPIXELS * 1e6 || longest > LONGEST_SIDE) {
    throw new Error(
      `It is ${size.width} × ${size.height} pixels, and the limit is ${MAX_MEGAPIXELS} million, ` +
        `or ${LONGEST_SIDE} a side. Save a smaller copy.`,
    );
  }
  const bitmap = await createImageBitmap(file).catch(refuse);
  try {
    const { width, height } = bitmap;
    const greys = new Uint8Array(width * height);
    const strip = /** @type {CanvasRenderingContext2D} */ (
      canvasOf(width, STRIP_ROWS).getContext('2d', { willReadFrequently: true })
    );
    for (let top = 0; top < height; top += STRIP_ROWS) {
      strip.clearRect(0, 0, width, STRIP_ROWS);
      strip.drawImage(bitmap, 0, -top);
      const { data } = strip.getImageData(0, 0, width, Math.min(STRIP_ROWS, height - top));
      greys.set(greysOf(data), top * width);
    }
    const [light, dark] = [shownCopy(bitmap, false), shownCopy(bitmap, true)];
    return { file, width, height, greys, light, dark };
  } finally {
    bitmap.close();
  }
}

/**
 * @param {number} width
 * @param {number} height
 */
export function canvasOf(width, height) {
  return Object.assign(document.createElement('canvas'), { width, height });
}

/** @returns {never} */
function refuse() {
  throw new Error('The picture is damaged, too large or of another kind. Save it as PNG or JPEG.');
}

/**
 * An image element knows its size without unpacking its pixels.
 * @param {File} file
 * @returns {Promise<HTMLImageElement>}
 */
function measure(file) {
  const src = URL.createObjectURL(file);
  return new Promise((resolve, onerror) => {
    const image = new Image();
    Object.assign(image, { onload: () => resolve(image), onerror, src });
  }).finally(() => URL.revokeObjectURL(src));
}

/**
 * @param {ImageBitmap} bitmap
 * @param {boolean} isNegative
 */
function shownCopy(bitmap, isNegative) {
  const shrink = Math.min(1, SHOWN_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [Math.ceil(bitmap.width * shrink), Math.ceil(bitmap.height * shrink)];
  const context = contextOf(canvasOf(width, height));
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  if (isNegative) {
    context.globalCompositeOperation = 'difference';
    context.fillRect(0, 0, width, height);
  }
  return context.canvas;
}
