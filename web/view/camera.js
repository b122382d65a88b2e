/** @import { Cell } from '../lib/index.js' */
/** @import { Cells, Pixels } from '../lib/units.js' */
/** @import { Area, MapSize, Position } from './area.js' */

/** @typedef {{ x: Pixels, y: Pixels }} Pixel A point on the canvas. */
/** @typedef {{ left: Pixels, top: Pixels, width: Pixels, height: Pixels }} Box */
/** @typedef {{ width: Pixels, height: Pixels, pixelRatio: number }} Viewport */

/** In pixels a cell. Beyond it, a small room would fill the window with a few giants. */
const LARGEST_FIT = 44;
/** In pixels a cell. At the least, a map 2,000 cells wide fits on a phone. */
const ZOOM = { min: 0.1, max: 120 };
/** So much of the map always stays in view. */
const KEPT_PIXELS = 48;

/**
 * Maps cells, whose y runs up, to CSS pixels, whose y runs down. A camera never changes: to pan or
 * zoom is to make another, so whatever was drawn for one stays valid for as long as it is in use.
 */
export class Camera {
  /**
   * The camera that shows a whole map in the middle of a box.
   * @param {Viewport} viewport
   * @param {MapSize} map
   * @param {Box} box
   */
  static fit(viewport, map, box) {
    const { pixelRatio } = viewport;
    const room = Math.min(box.width / map.width, box.height / map.height, LARGEST_FIT);
    // Cells of a whole number of device pixels make an even grid, but small ones cannot afford
    // the rounding.
    const scale = room * pixelRatio < 12 ? room : Math.floor(room * pixelRatio) / pixelRatio;
    const left = box.left + (box.width - map.width * scale) / 2;
    const bottom = box.top + (box.height + map.height * scale) / 2;
    return new Camera(viewport, scale, Math.round(left), Math.round(bottom));
  }

  /**
   * @param {Viewport} viewport
   * @param {Pixels} scale The side of a cell.
   * @param {Pixels} left Where the map's left edge lies.
   * @param {Pixels} bottom Where its bottom edge lies.
   */
  constructor(viewport, scale, left, bottom) {
    this.viewport = viewport;
    this.scale = scale;
    this.left = left;
    this.bottom = bottom;
  }

  /**
   * @param {Cells} x Whole numbers are cell centres.
   * @returns {Pixels}
   */
  pixelX(x) {
    return this.left + (x + 0.5) * this.scale;
  }

  /**
   * @param {Cells} y Whole numbers are cell centres.
   * @returns {Pixels}
   */
  pixelY(y) {
    return this.bottom - (y + 0.5) * this.scale;
  }

  /**
   * @param {Pixels} pixelX
   * @param {Pixels} pixelY
   * @returns {Cell} It may lie beyond the map.
   */
  cellAt(pixelX, pixelY) {
    return [
      Math.floor((pixelX - this.left) / this.scale),
      Math.floor((this.bottom - pixelY) / this.scale),
    ];
  }

  /**
   * @param {Pixels} pixelX
   * @param {Pixels} pixelY
   * @returns {Position}
   */
  pointAt(pixelX, pixelY) {
    return {
      x: (pixelX - this.left) / this.scale - 0.5,
      y: (this.bottom - pixelY) / this.scale - 0.5,
    };
  }

  /**
   * @param {Pixels} right How far the map moves.
   * @param {Pixels} down
   */
  panned(right, down) {
    return new Camera(this.viewport, this.scale, this.left + right, this.bottom + down);
  }

  /**
   * @param {number} factor
   * @param {Pixels} [pixelX] What lies here stays here. By default, the middle.
   * @param {Pixels} [pixelY]
   */
  zoomed(factor, pixelX = this.viewport.width / 2, pixelY = this.viewport.height / 2) {
    const scale = clamp(this.scale * factor, Math.min(ZOOM.min, this.scale), ZOOM.max);
    const growth = scale / this.scale;
    const left = pixelX + (this.left - pixelX) * growth;
    return new Camera(this.viewport, scale, left, pixelY + (this.bottom - pixelY) * growth);
  }

  /**
   * The same middle, in another viewport.
   * @param {Viewport} viewport
   */
  resized(viewport) {
    const left = this.left + (viewport.width - this.viewport.width) / 2;
    const bottom = this.bottom + (viewport.height - this.viewport.height) / 2;
    return new Camera(viewport, this.scale, left, bottom);
  }

  /**
   * The nearest camera that has not lost sight of the map.
   * @param {MapSize} map
   */
  keeping(map) {
    const { viewport, scale } = this;
    const left = clamp(this.left, KEPT_PIXELS - map.width * scale, viewport.width - KEPT_PIXELS);
    const lowest = viewport.height - KEPT_PIXELS + map.height * scale;
    return new Camera(viewport, scale, left, clamp(this.bottom, KEPT_PIXELS, lowest));
  }

  /**
   * The box that some cells cover, with its edges on device pixels.
   * @param {Area} area
   * @param {Cells} [margin] To add on every side.
   * @returns {Box}
   */
  box({ x0, y0, x1, y1 }, margin = 0) {
    const reach = 0.5 + margin;
    const left = this.snap(this.pixelX(x0 - reach));
    const top = this.snap(this.pixelY(y1 + reach));
    return {
      left,
      top,
      width: this.snap(this.pixelX(x1 + reach)) - left,
      height: this.snap(this.pixelY(y0 - reach)) - top,
    };
  }

  /**
   * @param {MapSize} map
   * @returns {Area} The cells of the map that are in view.
   */
  visibleArea(map) {
    const [x0, y0] = this.cellAt(0, this.viewport.height);
    const [x1, y1] = this.cellAt(this.viewport.width, 0);
    return {
      x0: Math.max(x0, 0),
      y0: Math.max(y0, 0),
      x1: Math.min(x1, map.width - 1),
      y1: Math.min(y1, map.height - 1),
    };
  }

  /**
   * @param {Pixels} pixels A length on the canvas.
   * @returns {Cells}
   */
  toCells(pixels) {
    return pixels / this.scale;
  }

  /**
   * The nearest edge of a device pixel.
   * @param {Pixels} pixels
   * @returns {Pixels}
   */
  snap(pixels) {
    return Math.round(pixels * this.viewport.pixelRatio) / this.viewport.pixelRatio;
  }
}

/**
 * @param {number} value
 * @param {number} min
 * @param {number} max
 */
export function clamp(value, min, max) {
  return Math.min(Math.max(value, min), max);
}
