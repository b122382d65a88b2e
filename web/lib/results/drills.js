// What many drills say, in plain words. Failures are said before times.

/** @import { Ending } from '../statistics.js' */
/** @import { RunResult } from '../types.js' */

import { isFinished, percentile, timesOf } from '../statistics.js';
import { counted, formatCount, formatSeconds } from '../wording.js';

/** Fewer drills than this say nothing of 95 in 100. */
const ENOUGH_FOR_P95 = 20;

/** @param {Ending[]} runs At least one. */
export function describeDrills(runs) {
  const failed = runs.filter((run) => !isFinished(run)).length;
  if (failed > 0) return `${describeFailed(failed, runs.length)} ${describeSpread(runs)}`.trim();
  const times = timesOf(runs);
  const typical = `Everyone is out in ${formatSeconds(percentile(times, 50))}`;
  if (runs.length === 1) return `${typical}, in the one drill that was run.`;
  const most = formatSeconds(percentile(times, 100));
  const slowest = `the slowest of ${runs.length} drills took ${most}`;
  return `${typical}; ${describeP95(times) || slowest}.`;
}

/**
 * @param {number} failed
 * @param {number} runs
 */
export function describeFailed(failed, runs) {
  const which = runs === 1 ? 'The drill' : `${formatCount(failed)} of ${counted(runs, 'drill')}`;
  return `${which} failed: someone was left inside.`;
}

/**
 * @param {Ending[]} runs
 * @returns {string} As much as the drills that finished can tell, which may be nothing.
 */
export function describeSpread(runs) {
  const times = timesOf(runs);
  const median = percentile(times, 50);
  if (runs.length === 1 || median === Infinity) return '';
  const half = `Half of all drills end within ${formatSeconds(median)}`;
  return `${[half, describeP95(times)].filter(Boolean).join('; ')}.`;
}

/** @param {number[]} times */
function describeP95(times) {
  const p95 = percentile(times, 95);
  const isKnown = times.length >= ENOUGH_FOR_P95 && p95 < Infinity;
  return isKnown ? `95 drills in 100 end within ${formatSeconds(p95)}` : '';
}

/** @param {Pick<RunResult, 'seed'>[]} runs At least one, in order. */
export function describeSeeds(runs) {
  const [first, last] = [runs[0].seed, runs[runs.length - 1].seed];
  return runs.length === 1 ? `seed ${first}` : `seeds ${first} to ${last}`;
}
