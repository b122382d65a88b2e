// What the readers give, whatever the format.

/** @typedef {[number, number]} Point */
/** @typedef {Point[][]} Region Rings that end on their first point: an outline, then its holes. */
/** @typedef {{ layer: string, rings: Point[][], closed: boolean }} Shape */
/**
 * @typedef {object} Drawing
 * @property {Shape[]} shapes
 * @property {{ layer: string, at: Point, text: string }[]} labels
 * @property {number} [unitMetres] If the file says.
 */

/** A fault of the file or of the choices, in one line. */
export class DrawingError extends Error {}

/** Metres in each. */
export const UNITS = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };

/**
 * A function that counts work, and refuses the drawing once there is too much.
 * @param {number} most
 * @param {string} message
 * @returns {(amount: number) => void}
 */
export function budget(most, message) {
  let spent = 0;
  return (amount) => {
    spent += amount;
    if (!(spent <= most)) throw new DrawingError(message);
  };
}

/**
 * A stranger's text, fit for one line of a message.
 * @param {string} text
 */
export const quoted = (text) => `"${text.slice(0, 60).replace(/\p{C}/gu, '?')}"`;
