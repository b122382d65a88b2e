// Hands the caller's numbers to the engine's regressions.

/** @import { SegmentedFit, Surrogate } from './types.js' */
/** @import { Wasm } from './wasm.js' */

/**
 * @typedef {object} Samples
 * @property {number[][]} inputs A row for each point.
 * @property {number[]} outputs
 * @property {[min: number, max: number][]} ranges Each input is taken as uniform on its range.
 * @property {number[][]} [at] Where to predict.
 */

/**
 * @param {Wasm} wasm
 * @param {number[]} values
 * @returns {SegmentedFit | null}
 */
export function fitSegments(wasm, values) {
  return wasm.withNumbers(values, (pointer) =>
    wasm.takeJson(wasm.call.drill_fit_segments(pointer, values.length)),
  );
}

/**
 * @param {Wasm} wasm
 * @param {Samples} samples
 * @param {number} maxInputs The engine's limit.
 * @returns {Surrogate}
 */
export function fitSurrogate(wasm, { inputs, outputs, ranges, at = [] }, maxInputs) {
  const count = ranges.length;
  if (count < 1 || count > maxInputs) {
    throw new RangeError(`A surrogate takes 1 to ${maxInputs} inputs, not ${count}.`);
  }
  const rows = inputs.map((row, i) => [...row, outputs[i]]);
  const numbers = [ranges, rows, at].flat(2);
  const expected = count * (2 + rows.length + at.length) + outputs.length;
  if (numbers.length !== expected || !numbers.every(Number.isFinite)) {
    throw new RangeError('Each point needs a number for every input, and one for its output.');
  }
  const fit = wasm.withNumbers(numbers, (pointer) =>
    wasm.takeJson(wasm.call.drill_fit_surrogate(pointer, count, rows.length, at.length)),
  );
  if (fit.first) return fit;
  throw new RangeError(
    `This cubic needs at least ${fit.minPoints} points, and there are ${rows.length}.`,
  );
}
