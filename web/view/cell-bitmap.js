// Cells as a picture with one pixel for each, which is quick to draw however many there are.

/** @import { Cells } from '../lib/units.js' */
/** @import { Area } from './area.js' */
/** @import { Pen } from './pen.js' */

import { contextOf, rectOf } from './pen.js';

export class CellBitmap {
  #area;
  #canvas;

  /**
   * @param {Area} area The cells to show.
   * @param {Cells} mapWidth
   * @param {Uint8Array} shades Indices into `colours`, at `y * mapWidth + x`. Any other stays clear.
   * @param {string[]} colours As #rrggbb.
   */
  constructor(area, mapWidth, shades, colours) {
    const rgbas = new Uint32Array(256);
    const bytes = new DataView(rgbas.buffer);
    for (const [shade, colour] of colours.entries()) {
      bytes.setUint32(4 * shade, Number.parseInt(`${colour.slice(1)}ff`, 16));
    }
    const width = area.x1 - area.x0 + 1;
    const height = area.y1 - area.y0 + 1;
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    for (let row = 0; row < height; row++) {
      const first = (area.y1 - row) * mapWidth + area.x0;
      for (let column = 0; column < width; column++) {
        pixels[row * width + column] = rgbas[shades[first + column]];
      }
    }
    this.#area = area;
    this.#canvas = Object.assign(document.createElement('canvas'), { width, height });
    contextOf(this.#canvas).putImageData(image, 0, 0);
  }

  /** @param {Pen} pen */
  draw({ context, camera }) {
    // Shrinking without smoothing would drop whole walls.
    context.imageSmoothingEnabled = camera.scale * camera.viewport.pixelRatio < 2;
    context.imageSmoothingQuality = 'high';
    context.drawImage(this.#canvas, ...rectOf(camera.box(this.#area)));
  }
}
