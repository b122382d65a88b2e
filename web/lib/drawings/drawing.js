// What the readers give, whatever the format.

/** @import { Length, Metres } from '../units.js' */

/** @typedef {Length<'drawing units'>} Drawn In the file's own unit, from its own origin. */
/** @typedef {[x: Drawn, y: Drawn]} DrawnPoint */
/** @typedef {{ layer: string, rings: DrawnPoint[][], closed: boolean }} Shape */

/**
 * @typedef {object} Drawing
 * @property {Shape[]} shapes
 * @property {{ layer: string, at: DrawnPoint, text: string }[]} labels
 * @property {Metres} [unitMetres] If the file says.
 */

/** A fault of the file or of the choices, in one line. */
export class DrawingError extends Error {}

/** Metres in each. */
export const UNITS = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };

/**
 * A function that counts work, and refuses the drawing once there is too much.
 * @param {number} max
 * @param {string} message
 * @returns {(amount: number) => void}
 */
export function workLimit(max, message) {
  let spent = 0;
  return (amount) => {
    spent += amount;
    if (!(spent <= max)) throw new DrawingError(message);
  };
}

/**
 * Untrusted text, made safe for one line of a message.
 * @param {string} text
 */
export const quoted = (text) => `"${text.slice(0, 60).replace(/\p{C}/gu, '?')}"`;
