/** @import { Length } from '../../lib/units.js' */

import { contextOf } from '../pen.js';

/** @typedef {Length<'device pixels'>} DevicePixels */

/**
 * A clear image whose squares are written straight into its pixels. A canvas takes far longer to
 * rasterise tens of thousands of rectangles than to copy one picture.
 */
export class PixelBuffer {
  #context = contextOf(document.createElement('canvas'));
  /** Kept apart, because each reading of an image's size is a call into the browser. */
  #size = { width: 1, height: 1 };
  #image = new ImageData(1, 1);
  #pixels = new Uint32Array(this.#image.data.buffer);
  /** @type {Map<string, number>} */
  #rgbaByColour = new Map();
  #rgba = 0;

  /** @param {{ width: DevicePixels, height: DevicePixels }} size */
  clear({ width, height }) {
    if (width !== this.#size.width || height !== this.#size.height) {
      this.#size = { width, height };
      this.#image = new ImageData(width, height);
      this.#pixels = new Uint32Array(this.#image.data.buffer);
      Object.assign(this.#context.canvas, { width, height });
    }
    this.#pixels.fill(0);
  }

  /** @param {string} colour Any opaque one of CSS. */
  setColour(colour) {
    this.#rgba = this.#rgbaByColour.get(colour) ?? rgbaOf(colour);
    this.#rgbaByColour.set(colour, this.#rgba);
  }

  /**
   * It takes whole numbers. What lies off the image is cut away.
   * @param {DevicePixels} left
   * @param {DevicePixels} top
   * @param {DevicePixels} side
   */
  square(left, top, side) {
    const { width, height } = this.#size;
    const right = Math.min(left + side, width);
    const bottom = Math.min(top + side, height);
    for (let y = Math.max(top, 0); y < bottom; y++) {
      for (let x = Math.max(left, 0); x < right; x++) this.#pixels[y * width + x] = this.#rgba;
    }
  }

  /** @param {CanvasRenderingContext2D} context Of the image's size. */
  drawOn(context) {
    this.#context.putImageData(this.#image, 0, 0);
    context.save();
    context.resetTransform();
    context.drawImage(this.#context.canvas, 0, 0);
    context.restore();
  }
}

/**
 * @param {string} colour
 * @returns {number} Its four bytes, in this machine's order.
 */
function rgbaOf(colour) {
  const context = contextOf(document.createElement('canvas'));
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0];
}
