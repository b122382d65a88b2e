// The answer in words, and the spread behind it. An unfinished drill is slower than any other.

/** @import { Report, RunResult } from '../types.js' */

import { html, table } from './markup.js';
import { counted, figure, whereIs } from './wording.js';

const CHART = { left: 44, right: 680, top: 24, bottom: 170, bars: 40 };
const MOST_FAILURES_LISTED = 5;

/** @param {RunResult} run */
export const isFinished = (run) => run.status === 'evacuated';

/**
 * @param {RunResult[]} runs
 * @param {number} percent
 * @returns {number} Seconds, by nearest rank. Infinite where that drill did not finish.
 */
function percentile(runs, percent) {
  const times = Float64Array.from(runs, (run) => (isFinished(run) ? run.seconds : Infinity)).sort();
  return times[Math.max(0, Math.ceil((percent * runs.length) / 100) - 1)];
}

/**
 * @param {RunResult[]} runs
 * @param {number} [limit] Seconds.
 */
export function verdict(runs, limit) {
  const all = counted(runs.length, 'drill');
  const unfinished = runs.filter((run) => !isFinished(run)).length;
  const late = runs.filter((run) => isFinished(run) && run.seconds > (limit ?? Infinity)).length;
  const failed = unfinished + late;
  const [median, p95, slowest] = [50, 95, 100].map((percent) => percentile(runs, percent));
  const every = runs.length === 1 ? 'the one drill' : `all ${all}`;
  const passed = limit !== undefined && failed === 0;

  let headline = `Everyone got out in ${every}. No time limit was set.`;
  if (passed) headline = `The limit of ${limit} s was met in ${every}.`;
  else if (limit !== undefined) {
    headline = `The limit of ${limit} s was missed in ${failed} of ${all}.`;
  } else if (failed > 0) headline = `Not everyone got out in ${failed} of ${all}.`;

  // The exact one-sided binomial bound, after no failure.
  const unseenPercent = Math.ceil(1000 * (1 - 0.05 ** (1 / runs.length))) / 10;
  const sentences = [
    unfinished > 0 && `Someone was left inside in ${counted(unfinished, 'drill')}: a failure.`,
    unfinished > 0 && late > 0 && `In ${late} more, everyone got out, but too late.`,
    median < Infinity && `Half of the drills ended within ${figure(median)} s.`,
    p95 < Infinity && `95% ended within ${figure(p95)} s.`,
    slowest < Infinity && `The slowest took ${figure(slowest)} s.`,
    passed && `That leaves a margin of ${figure(limit - slowest)} s.`,
    passed &&
      `With 95% confidence, at most ${unseenPercent}% of such simulated drills would miss it.`,
  ];
  return html`<div class="verdict ${failed > 0 ? 'missed' : passed && 'met'}">
<strong>${headline}</strong><p>${sentences.filter(Boolean).join(' ')}</p></div>`;
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {number} [limit]
 */
export function spread(report, runs, limit) {
  const times = runs.filter(isFinished).map((run) => run.seconds);
  const failed = runs.filter((run) => !isFinished(run));
  const ranks = [0, 5, 50, 95, 100].map((percent) => percentile(runs, percent));
  const failures = failed
    .slice(0, MOST_FAILURES_LISTED)
    .map(({ seed, status, remaining, inside }) => [
      `${seed}`,
      status === 'trapped' ? 'Trapped: no way out' : 'Stalled: no progress, or out of steps',
      inside?.[0] && whereIs(report, inside[0].cell),
      remaining,
    ]);
  return html`<p>The time runs from the alarm until the last person is out, start delays included.</p>
${times.length > 0 && histogram(times, limit)}
${table(
  ['Fastest', '5th percentile', 'Median', '95th percentile', 'Slowest'],
  [ranks.map((time) => (time < Infinity ? `${figure(time)} s` : 'unfinished'))],
)}
${
  failed.length > 0 &&
  html`<p>${counted(failed.length, 'unfinished drill')} cannot be charted. An unfinished drill ranks
as slower than any other. The first ${failures.length}:</p>
${table(['Seed', 'Ending', 'One of those inside', 'People inside'], failures, 3)}`
}`;
}

/**
 * @param {number} least
 * @returns {number} The next of 1, 2, 5, 10, 20 and so on.
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * @param {number[]} times Not empty.
 * @param {number} [limit]
 */
function histogram(times, limit) {
  const { left, right, top, bottom, bars } = CHART;
  const least = times.reduce((a, b) => Math.min(a, b), limit ?? Infinity);
  const most = times.reduce((a, b) => Math.max(a, b), limit ?? 0);
  const bin = roundStep(Math.max(1, (most - least) / bars));
  const tick = bin * (most - least > 12 * bin ? 5 : 1);
  const from = Math.max(0, Math.floor((least - bin) / tick) * tick);
  const to = Math.ceil((most + bin) / tick) * tick;
  const counts = Array.from({ length: (to - from) / bin }, () => ({ all: 0, late: 0 }));
  for (const time of times) {
    const bar = counts[Math.max(0, Math.ceil((time - from) / bin) - 1)];
    bar.all++;
    if (time > (limit ?? Infinity)) bar.late++;
  }
  const tallest = Math.max(...counts.map(({ all }) => all));
  const rung = roundStep(Math.max(1, tallest / 4));
  const rungs = Math.ceil(tallest / rung);
  /** @param {number} time */
  const x = (time) => left + ((right - left) * (time - from)) / (to - from);
  /** @param {number} count */
  const y = (count) => bottom - ((bottom - top) * count) / (rungs * rung);
  /** @type {(i: number, low: number, high: number, fill: string) => ReturnType<typeof html>} */
  const bar = (i, low, high, fill) =>
    html`<path d="M${x(from + i * bin) + 0.5} ${y(low)}V${y(high)}H${x(from + (i + 1) * bin) - 0.5}V${y(low)}z" fill="${fill}"/>`;

  const grid = Array.from({ length: rungs + 1 }, (_, i) => i * rung).map(
    (count) => html`<path d="M${left} ${y(count)}H${right}" stroke="#d5d9de"/>
<text x="${left - 6}" y="${y(count) + 4}" text-anchor="end">${count}</text>`,
  );
  const ticks = Array.from({ length: (to - from) / tick + 1 }, (_, i) => from + i * tick).map(
    (time) => html`<path d="M${x(time)} ${bottom}v4" stroke="#555"/>
<text x="${x(time)}" y="${bottom + 16}" text-anchor="middle">${time}</text>`,
  );
  const line =
    limit !== undefined &&
    html`<path d="M${x(limit)} ${top - 6}V${bottom}" stroke="#111" stroke-width="1.5" stroke-dasharray="5 3"/>
<text x="${x(limit)}" y="${top - 10}" text-anchor="middle" font-weight="bold">Limit ${limit} s</text>`;
  return html`<figure><svg viewBox="0 0 720 208" font-size="11" role="img" aria-label="Histogram of evacuation times">
${grid}${counts.map(({ all, late }, i) => html`${bar(i, 0, all - late, '#4a76a8')}${bar(i, all - late, all, '#b3261e')}`)}
${ticks}${line}<text x="${(left + right) / 2}" y="203" text-anchor="middle">Evacuation time (s)</text>
<text transform="translate(10 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">Drills</text></svg></figure>`;
}
