// A parameter's value as a person types it. The engine judges its name and its range.

/** @import { ParamValue } from './types.js' */

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Unlike `Number`, it takes no empty text, hexadecimal or infinity.
 * @param {string} text
 * @returns {number} NaN for anything but a decimal number.
 */
export function parseDecimal(text) {
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : Number.NaN;
}

/**
 * @param {string} text
 * @returns {ParamValue}
 */
export function parseValue(text) {
  // Python writes True, and R writes TRUE.
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  const number = parseDecimal(text);
  return Number.isNaN(number) ? text : number;
}
