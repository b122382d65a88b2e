// Figures with 95% intervals from a plan's drills, by a seeded bootstrap.

import { percentile } from '../statistics.js';

/** @typedef {{ value: number | null, low: number | null, high: number | null }} Estimate */

const RESAMPLES = 1000;

/**
 * A Weyl sequence through an integer hash.
 * @param {number} seed
 * @returns {(count: number) => number} Draws a whole number below `count`.
 */
export function createRandom(seed) {
  let state = (seed % 2 ** 32) ^ Math.floor(seed / 2 ** 32);
  return (count) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * count);
  };
}

/** @param {number[]} times */
export const p95Of = (times) => percentile(times, 95);

/**
 * @template T
 * @param {T[]} sample
 * @param {(sample: T[]) => number} statistic
 * @returns {Estimate} All null for an empty sample.
 */
export function estimate(sample, statistic) {
  if (sample.length === 0) return { value: null, low: null, high: null };
  const randomBelow = createRandom(1);
  const draws = Array.from({ length: RESAMPLES }, () =>
    statistic(sample.map(() => sample[randomBelow(sample.length)])),
  );
  return {
    value: statistic(sample),
    low: percentile(draws, 2.5),
    high: percentile(draws, 97.5),
  };
}
