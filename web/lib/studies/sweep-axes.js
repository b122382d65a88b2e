// The axes of a sweep, and the grid that they span.

/** @import { ParamValue } from '../types.js' */

import { parseDecimal, parseValue } from '../parameter-text.js';

/** @typedef {Record<string, ParamValue[]>} Axis Several names move in step. */

/** Such as 1-5, 1..5, c(1,2) and [1,2]. */
const FOREIGN_SERIES = /^(\d[\d.]*(-|\.\.)\d|\w*[([{])/;
const MAX_VALUES = 100_000;

/**
 * @param {string} text `NAME=FROM:TO:STEP` or `NAME=A,B,C`.
 * @returns {Axis}
 * @throws {RangeError}
 */
export function parseAxis(text) {
  const [, name, values] = text.match(/^\s*(.+?)\s*=\s*([^=]+?)\s*$/) ?? [];
  if (!name || FOREIGN_SERIES.test(values)) {
    throw new RangeError('Write it as NAME=FROM:TO:STEP or NAME=A,B,C, as in kS=1:5:0.5.');
  }
  if (name === 'seed') throw new RangeError('The seed goes up with each run: ask for more runs.');
  return { [name]: parseValues(values) };
}

/**
 * @param {string} text `FROM:TO:STEP` or `A,B,C`.
 * @throws {RangeError}
 */
export function parseValues(text) {
  if (text === '' || FOREIGN_SERIES.test(text)) {
    throw new RangeError('Write FROM:TO:STEP, such as 1:5:0.5, or a list, such as 1,2,5.');
  }
  return text.includes(':') ? range(text) : list(text);
}

/** @param {string} text */
function list(text) {
  const words = text.split(',').map((word) => word.trim());
  if (words.includes('')) throw new RangeError('A value is missing beside a comma.');
  return words.map(parseValue);
}

/** @param {string} text */
function range(text) {
  const parts = text.split(':').map((part) => parseDecimal(part.trim()));
  if (parts.length !== 3 || !parts.every(Number.isFinite)) {
    throw new RangeError('A range is three numbers, FROM:TO:STEP, such as 1:5:0.5.');
  }
  const [from, to, step] = parts;
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (step === 0 || count < 1) {
    throw new RangeError(`A step of ${step} never leads from ${from} to ${to}.`);
  }
  if (count > MAX_VALUES) throw new RangeError(`An axis takes at most ${MAX_VALUES} values.`);
  // Rounded, so that three steps of 0.1 are the 0.3 that a person would type.
  const size = Math.max(Math.abs(from), Math.abs(to), Math.abs(step));
  const decimals = Math.min(100, Math.max(0, 13 - Math.ceil(Math.log10(size))));
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toFixed(decimals)) + 0);
}

/**
 * @param {Axis[]} axes
 * @param {Record<string, ParamValue>} [fixed]
 * @throws {RangeError}
 */
export function checkAxes(axes, fixed = {}) {
  const seen = new Set();
  for (const axis of axes) {
    const length = axisLength(axis);
    if (length === 0) throw new RangeError('Each axis needs at least one value.');
    for (const [name, values] of Object.entries(axis)) {
      if (seen.has(name)) throw new RangeError(`${name} is varied twice.`);
      if (Object.hasOwn(fixed, name)) throw new RangeError(`${name} is both set and varied.`);
      if (values.length !== length) {
        const [first] = Object.keys(axis);
        throw new RangeError(
          `${name} moves with ${first}, so it needs ${length} values, not ${values.length}.`,
        );
      }
      seen.add(name);
    }
  }
}

/** @param {Axis} axis */
function axisLength(axis) {
  return Object.values(axis)[0]?.length ?? 0;
}

/** @param {Axis[]} axes */
export function gridSize(axes) {
  return axes.reduce((size, axis) => size * axisLength(axis), 1);
}

/**
 * @param {Axis[]} axes The last moves fastest.
 * @param {number} index From 0.
 * @returns {Record<string, ParamValue>}
 */
export function gridPoint(axes, index) {
  let stride = gridSize(axes);
  return Object.fromEntries(
    axes.flatMap((axis) => {
      stride /= axisLength(axis);
      const at = Math.floor(index / stride) % axisLength(axis);
      return Object.entries(axis).map(([name, values]) => [name, values[at]]);
    }),
  );
}
