/** @import { Pixels } from '../lib/units.js' */
/** @import { Box, Camera } from './camera.js' */
/** @import { Palette } from './palette.js' */

/**
 * What every layer draws with. The context's units are CSS pixels.
 * @typedef {{ context: CanvasRenderingContext2D, camera: Camera, palette: Palette }} Pen
 */

export const FULL_TURN = 2 * Math.PI;

/**
 * @param {Pixels} pixels
 * @param {number} [weight]
 */
export function font(pixels, weight = 500) {
  return `${weight} ${pixels}px system-ui, sans-serif`;
}

/**
 * @param {Box} box
 * @returns {[Pixels, Pixels, Pixels, Pixels]} The arguments of the canvas's `rect` methods.
 */
export function rectOf({ left, top, width, height }) {
  return [left, top, width, height];
}

/**
 * @param {HTMLCanvasElement} canvas
 * @returns {CanvasRenderingContext2D}
 */
export function contextOf(canvas) {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  return context;
}
