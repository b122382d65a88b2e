// What many drills say, in plain words. A drill that left someone inside is a failure.

/** @import { Comparison, RunResult } from '../../lib/index.js' */

import { formatCount, formatSeconds } from '../../lib/wording.js';
import { percentile } from '../charts/times.js';

/** Fewer drills than this say nothing of 95 in 100. */
const ENOUGH_FOR_P95 = 20;

/** @param {Pick<RunResult, 'status' | 'seconds'>[]} runs At least one. */
export function describeDrills(runs) {
  const times = runs.map(({ status, seconds }) => (status === 'evacuated' ? seconds : Infinity));
  const failed = times.filter((time) => time === Infinity).length;
  const [median, p95] = [percentile(times, 50), percentile(times, 95)];
  const all = formatCount(runs.length);
  const tail = `95 drills in 100 end within ${formatSeconds(p95)}`;
  if (failed === runs.length) return 'Every drill fails: someone is left inside.';
  if (failed > 0) {
    const failures = `${formatCount(failed)} of ${all} drills ${failed === 1 ? 'fails' : 'fail'}: someone is left inside.`;
    if (median === Infinity) return failures;
    const half = `${failures} Half of all drills end within ${formatSeconds(median)}`;
    return p95 < Infinity ? `${half}; ${tail}.` : `${half}.`;
  }
  const typical = `Everyone is out in ${formatSeconds(median)}`;
  if (runs.length === 1) return `${typical}, in the one drill that was run.`;
  if (runs.length >= ENOUGH_FOR_P95) return `${typical}; ${tail}.`;
  return `${typical}; the slowest of ${all} drills took ${formatSeconds(Math.max(...times))}.`;
}

/** @param {Comparison} comparison From the pinned result to the present one. */
export function describeDifference({ a: before, b: now, seconds: difference }) {
  const [failedBefore, failedNow] = [before, now].map(
    ({ failed, runs }) => `${formatCount(failed)} of ${formatCount(runs)}`,
  );
  const anyFailed = before.failed + now.failed > 0;
  const failures = anyFailed ? `Failed drills: ${failedNow} now, ${failedBefore} pinned. ` : '';
  if (!difference) return `${failures}Too few drills finished to compare their times.`;
  const { estimate: mean, low, high } = difference;
  const interval = `95% confidence interval ${signed(low)} to ${signed(high)} s`;
  const change =
    low <= 0 && high >= 0
      ? `no clear difference from the pinned result: ${signed(mean)} s`
      : `${Math.abs(mean).toFixed(2)} s ${mean < 0 ? 'faster' : 'slower'} than the pinned result`;
  return `${failures}On average${anyFailed ? ' over the drills that finished' : ''}, ${change} (${interval}).`;
}

/** @param {number} seconds */
function signed(seconds) {
  return `${seconds < 0 ? '−' : '+'}${Math.abs(seconds).toFixed(2)}`;
}
