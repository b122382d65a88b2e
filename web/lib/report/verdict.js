// The evacuation time in words, and its spread. A failed drill ranks as slower than any other.

/** @import { Report, RunResult } from '../types.js' */

import { describeFailedRuns, describeSpread, keepUnits } from '../results/drills.js';
import { describeExposure, describeStall } from '../results/failures.js';
import { whereIs } from '../results/jams.js';
import { checkLimit } from '../results/limit.js';
import { describeStart, hasDelay } from '../results/people.js';
import { describeWarnings, warningsOf } from '../results/warnings.js';
import { isFinished, isPass, percentile, timesOf } from '../statistics.js';
import { counted, formatCount, formatSeconds } from '../wording.js';
import { histogram } from './histogram.js';
import { html, table } from './markup.js';

const MAX_FAILURES_LISTED = 5;

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {number} [limit] Seconds.
 */
export function verdict(report, runs, limit) {
  const isDelayed = hasDelay(report);
  const judged = limit === undefined ? undefined : checkLimit(runs, limit, isDelayed);
  const unfinished = runs.filter((run) => !isFinished(run)).length;
  const failed = judged?.missed ?? runs.filter((run) => !isPass(run)).length;
  const late = (judged?.late ?? unfinished) - unfinished;
  const slowest = percentile(timesOf(runs), 100);
  const every = runs.length === 1 ? 'the one drill' : `all ${counted(runs.length, 'drill')}`;
  const passed = limit !== undefined && failed === 0;

  // The exact one-sided binomial bound, after no failure.
  const unseenPercent = Math.ceil(1000 * (1 - 0.05 ** (1 / runs.length))) / 10;
  const [headline, ...sentences] = [
    judged?.sentence,
    describeFailedRuns(runs),
    describeExposure(runs),
    !judged && unfinished === 0 && `Everyone got out in ${every}. No time limit was set.`,
    unfinished > 0 && late > 0 && `In ${formatCount(late)} more, everyone got out, but too late.`,
    describeSpread(runs),
    slowest < Infinity &&
      `${runs.length > 1 ? 'The slowest' : 'It'} took ${formatSeconds(slowest)}.`,
    passed && `That leaves a margin of ${formatSeconds(limit - slowest)}.`,
    passed &&
      `With 95% confidence, at most ${unseenPercent}% of such simulated drills would miss it.`,
  ].flatMap((sentence) => (sentence ? keepUnits(sentence) : []));
  const cautions = describeWarnings(warningsOf(report).filter(({ kind }) => kind)).map(
    (line) => html`<p class="failed">Warning: ${line}</p>`,
  );
  return html`<div class="verdict ${failed > 0 ? 'missed' : passed && 'met'}">
<strong>${headline}</strong><p>${sentences.join(' ')}</p>
<p><b>${keepUnits(describeStart(report))}</b>
${!isDelayed && 'Real people take time to get going, which adds to these times.'}</p>
${cautions}</div>`;
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {number} [limit]
 */
export function spread(report, runs, limit) {
  const times = runs.filter(isFinished).map((run) => run.seconds);
  const failed = runs.filter((run) => !isFinished(run));
  const ranks = [0, 5, 50, 95, 100].map((percent) => percentile(timesOf(runs), percent));
  const failures = failed
    .slice(0, MAX_FAILURES_LISTED)
    .map(({ seed, status, remaining, inside, stalled = [] }) => [
      `${seed}`,
      status === 'trapped'
        ? 'Trapped: no way out'
        : [
            'Stalled: no progress, or out of steps.',
            ...stalled.slice(0, MAX_FAILURES_LISTED).map((one) => describeStall(report, one)),
          ].join(' '),
      inside?.[0] && whereIs(report, inside[0].cell),
      remaining,
    ]);
  return html`<p>The time runs from the alarm until the last person is out.</p>
${times.length > 0 && histogram(times, limit)}
${table(
  ['Fastest', '5th percentile', 'Median', '95th percentile', 'Slowest'],
  [ranks.map((time) => (time < Infinity ? formatSeconds(time) : 'failed'))],
)}
${
  failed.length > 0 &&
  html`<p>${counted(failed.length, 'failed drill')} cannot be charted. A failed drill ranks
as slower than any other. The first ${failures.length}:</p>
${table(['Seed', 'Ending', 'One of those inside', 'People inside'], failures, 3)}`
}`;
}
