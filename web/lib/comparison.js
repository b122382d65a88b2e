// Two ensembles side by side. A drill that leaves anyone inside has no time: it is a failure.

/** @import { Ending } from './statistics.js' */

import { isExposed, isFinished, meanOf, sumOf } from './statistics.js';

/** @typedef {{ estimate: number, low: number, high: number }} Interval At 95% confidence. */

/**
 * @typedef {object} Side
 * @property {number} runs
 * @property {number} failed
 * @property {number | null} mean
 * @property {number | null} sd
 * @property {number} [exposed] The drills that had people in a closed area, if any had.
 */

/**
 * Differences are B minus A, and the verdict is on B.
 * @typedef {object} Comparison
 * @property {Side} a With the seconds of the drills in which everyone got out.
 * @property {Side} b
 * @property {Interval | null} seconds Of the means. Null unless each side finished two drills.
 * @property {Interval | null} failures Of the shares that failed. Null if a side has no run.
 * @property {'failsMore' | 'failsLess' | 'faster' | 'slower' | 'unclear'} verdict Failures come
 *   first, and a side that failed more often is never the faster.
 */

/** The normal distribution's 97.5th percentile. */
const Z = 1.959964;

/**
 * @param {Ending[]} runsA
 * @param {Ending[]} runsB
 * @returns {Comparison}
 */
export function compareRuns(runsA, runsB) {
  const [a, b] = [runsA, runsB].map(sideOf);
  const seconds = welchInterval(a, b);
  const failures = a.runs > 0 && b.runs > 0 ? newcombeInterval(a, b) : null;
  return { a, b, seconds, failures, verdict: verdictOf(seconds, failures) };
}

/**
 * @param {Interval | null} seconds
 * @param {Interval | null} failures
 * @returns {Comparison['verdict']}
 */
function verdictOf(seconds, failures) {
  if (!failures) return 'unclear';
  if (failures.low > 0) return 'failsMore';
  if (failures.high < 0) return 'failsLess';
  if (seconds && seconds.high < 0 && failures.estimate <= 0) return 'faster';
  if (seconds && seconds.low > 0 && failures.estimate >= 0) return 'slower';
  return 'unclear';
}

/**
 * @param {Ending[]} runs
 * @returns {Side}
 */
function sideOf(runs) {
  const times = runs.filter(isFinished).map((run) => run.seconds);
  const count = times.length;
  const exposed = runs.filter(isExposed).length;
  // Summed from the first time, so that equal times have exactly that mean and no spread.
  const mean = times[0] + meanOf(times.map((time) => time - times[0]));
  const squares = sumOf(times.map((time) => (time - mean) ** 2));
  return {
    runs: runs.length,
    failed: runs.length - count,
    mean: count > 0 ? mean : null,
    sd: count > 1 ? Math.sqrt(squares / (count - 1)) : null,
    ...(exposed > 0 && { exposed }),
  };
}

/**
 * @param {Side} a
 * @param {Side} b
 * @returns {Interval | null}
 */
function welchInterval(a, b) {
  if (a.mean === null || b.mean === null || a.sd === null || b.sd === null) return null;
  const [countA, countB] = [a.runs - a.failed, b.runs - b.failed];
  const [varianceA, varianceB] = [a.sd ** 2 / countA, b.sd ** 2 / countB];
  const variance = varianceA + varianceB;
  const freedom = variance ** 2 / (varianceA ** 2 / (countA - 1) + varianceB ** 2 / (countB - 1));
  const margin = variance > 0 ? studentQuantile(freedom) * Math.sqrt(variance) : 0;
  const estimate = b.mean - a.mean;
  return { estimate, low: estimate - margin, high: estimate + margin };
}

/**
 * The 97.5th percentile of Student's t. With t = √freedom · tan(angle), the density of the angle
 * is proportional to cos(angle) ^ (freedom − 1), which the midpoint rule sums well.
 * @param {number} freedom
 */
function studentQuantile(freedom) {
  const strips = 4000;
  const width = Math.min(Math.PI / 2, 10 / Math.sqrt(freedom)) / strips;
  const areas = Array.from(
    { length: strips },
    (_, strip) => Math.cos((strip + 0.5) * width) ** (freedom - 1),
  );
  let wanted = 0.95 * sumOf(areas);
  let strip = 0;
  while (wanted > areas[strip]) wanted -= areas[strip++];
  return Math.sqrt(freedom) * Math.tan((strip + wanted / areas[strip]) * width);
}

/**
 * Joins two Wilson intervals, and so stays sound where a side has no failure.
 * @param {Side} sideA
 * @param {Side} sideB
 * @returns {Interval}
 */
function newcombeInterval(sideA, sideB) {
  const [a, b] = [sideA, sideB].map(({ failed, runs }) => {
    const share = failed / runs;
    const centre = (failed + Z ** 2 / 2) / (runs + Z ** 2);
    const margin = (Z * Math.sqrt(failed * (1 - share) + Z ** 2 / 4)) / (runs + Z ** 2);
    return { share, below: share - (centre - margin), above: centre + margin - share };
  });
  const estimate = b.share - a.share;
  return {
    estimate,
    low: estimate - Math.hypot(b.below, a.above),
    high: estimate + Math.hypot(b.above, a.below),
  };
}
