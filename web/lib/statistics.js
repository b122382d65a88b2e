// The few statistics that are taken in JavaScript.

/** @import { RunResult } from './types.js' */

/** @typedef {Pick<RunResult, 'status' | 'seconds' | 'exposure'>} Ending */

/** @param {number[]} values */
export function sumOf(values) {
  return values.reduce((sum, value) => sum + value, 0);
}

/** @param {number[]} values */
export function meanOf(values) {
  return sumOf(values) / values.length;
}

/**
 * Nearest-rank, like the engine's. This takes any percent, and the infinite times of failed drills.
 * @param {number[]} values
 * @param {number} percent
 */
export function percentile(values, percent) {
  const rank = Math.max(1, Math.ceil((percent * values.length) / 100));
  return Float64Array.from(values).sort()[rank - 1];
}

/** @param {Ending} run */
export function isFinished({ status }) {
  return status === 'evacuated';
}

/**
 * Whether anyone was in a closed area. Such a drill has a time, but is no pass.
 * @param {Ending} run
 */
export function isExposed({ exposure }) {
  return Boolean(exposure?.people);
}

/** @param {Ending} run */
export function isPass(run) {
  return isFinished(run) && !isExposed(run);
}

/**
 * @param {Ending[]} runs
 * @returns {number[]} Seconds. A failed drill takes for ever, and so ranks behind all others.
 */
export function timesOf(runs) {
  return runs.map((run) => (isFinished(run) ? run.seconds : Infinity));
}
