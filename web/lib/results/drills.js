// What many drills say, in plain words. Failures are said before times.

/** @import { Ending } from '../statistics.js' */
/** @import { RunResult } from '../types.js' */

import { isFinished, percentile, timesOf } from '../statistics.js';
import { counted, formatCount, formatSeconds, peopleWere } from '../wording.js';
import { describeExposure } from './failures.js';

/** @typedef {Ending & Pick<RunResult, 'remaining'>} Outcome */

/** Fewer drills than this say nothing of 95 in 100. */
const ENOUGH_FOR_P95 = 20;

/** @param {Outcome[]} runs At least one. */
export function describeDrills(runs) {
  return `${describeExposure(runs)} ${describeEndings(runs)}`.trim();
}

/** @param {Outcome[]} runs At least one. */
export function describeEndings(runs) {
  if (!runs.every(isFinished)) return `${describeFailedRuns(runs)} ${describeSpread(runs)}`.trim();
  const times = timesOf(runs);
  /** @param {number} percent */
  const time = (percent) => formatSeconds(percentile(times, percent));
  if (runs.length === 1) return `Everyone is out in ${time(50)}, in the one drill that was run.`;
  const slowEnd =
    runs.length < ENOUGH_FOR_P95
      ? `${time(100)} in all ${runs.length}`
      : `${time(95)} in 95 of 100`;
  return `Everyone is out within ${time(50)} in half of the drills, and within ${slowEnd}.`;
}

/**
 * @param {number} failed
 * @param {number} runs
 */
export function describeFailed(failed, runs, how = 'someone was left inside') {
  const which = runs === 1 ? 'The drill' : `${formatCount(failed)} of ${counted(runs, 'drill')}`;
  return `${which} failed: ${how}.`;
}

/**
 * With how many people were left in each.
 * @param {Outcome[]} runs
 * @returns {string} Empty if none failed.
 */
export function describeFailedRuns(runs) {
  const failed = runs.filter((run) => !isFinished(run));
  if (failed.length === 0) return '';
  const left = failed.map(({ remaining }) => remaining);
  const [min, max] = [percentile(left, 0), percentile(left, 100)];
  const who = `${min < max ? `${formatCount(min)} to ` : ''}${peopleWere(max)}`;
  const areTrapped = failed.every(({ status }) => status === 'trapped');
  const fate = areTrapped ? 'trapped, with no way out' : 'left inside';
  return describeFailed(failed.length, runs.length, `${who} ${fate}`);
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
  const p95 = percentile(times, 95);
  if (runs.length < ENOUGH_FOR_P95 || p95 === Infinity) return `${half}.`;
  return `${half}; 95 drills in 100 end within ${formatSeconds(p95)}.`;
}

/**
 * For text that wraps: no line may break between a number and its "s" or "m".
 * @param {string} text
 */
export function keepUnits(text) {
  return text.replace(/(\d) ([sm])\b/g, '$1\u00a0$2');
}

/** @param {Pick<RunResult, 'seed'>[]} runs At least one, in order. */
export function describeSeeds(runs) {
  const [first, last] = [runs[0].seed, runs[runs.length - 1].seed];
  return runs.length === 1 ? `seed ${first}` : `seeds ${first} to ${last}`;
}
