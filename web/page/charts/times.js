// Charts of how long drills take.

/** @import { RunResult } from '../../lib/index.js' */
/** @import { ChartSpec } from './drawing.js' */

import { isFinished, percentile } from '../../lib/statistics.js';

const MAX_BARS = 20;
const SHARES = 20;

/**
 * Bars are whole steps wide, or some would catch more of the possible times than their neighbours.
 * @param {RunResult[]} runs Finished ones.
 * @param {number} stepSeconds
 * @returns The bars that are not empty, each with the seed of its median run.
 */
function barsOf(runs, stepSeconds) {
  const sorted = [...runs].sort((a, b) => a.seconds - b.seconds);
  const steps = sorted.map(({ seconds }) => Math.round(seconds / stepSeconds));
  const width = Math.ceil((steps[steps.length - 1] - steps[0] + 1) / MAX_BARS);
  /** @type {RunResult[][]} */
  const bars = Array.from({ length: MAX_BARS }, () => []);
  for (const [i, run] of sorted.entries())
    bars[Math.floor((steps[i] - steps[0]) / width)].push(run);
  /** @param {number} bar */
  const edge = (bar) => Number(((steps[0] + bar * width - 0.5) * stepSeconds).toFixed(4));
  return bars.flatMap((inBar, bar) => {
    if (inBar.length === 0) return [];
    const { seed } = inBar[inBar.length >> 1];
    return { fromSeconds: edge(bar), toSeconds: edge(bar + 1), drills: inBar.length, seed };
  });
}

/**
 * @param {RunResult[]} runs
 * @param {number} stepSeconds
 * @param {(seed: number) => void} replay
 * @returns {ChartSpec | undefined}
 */
export function histogram(runs, stepSeconds, replay) {
  const finished = runs.filter(isFinished);
  if (finished.length === 0) return;
  const rows = barsOf(finished, stepSeconds);
  const sides = { x1: 'fromSeconds', x2: 'toSeconds' };
  const failed = runs.length - finished.length;
  return {
    title: 'Time until everyone is out',
    note: `Click a bar to replay such a drill.${failed ? ` The ${failed} that failed have no bar.` : ''}`,
    rows,
    plot: (Plot, { accent }) => ({
      x: { label: 'Time (s)', tickSpacing: 50 },
      y: { label: 'Drills', grid: true, tickFormat: (count) => (count % 1 ? '' : `${count}`) },
      marks: [
        Plot.rectY(rows, { ...sides, y: 'drills', fill: accent, insetLeft: 0.5, insetRight: 0.5 }),
        Plot.ruleY([0]),
        // As tall as the chart, so that the bar of one rare drill is as easy to hit as any.
        Plot.rect(rows, { ...sides, fill: accent, fillOpacity: 0, className: 'targets' }),
      ],
    }),
    onDraw(svg) {
      svg.setAttribute('role', 'group');
      svg.querySelectorAll('.targets rect').forEach((target, index) => {
        const { fromSeconds, toSeconds, drills, seed } = rows[index];
        const span = `${fromSeconds.toFixed(1)} to ${toSeconds.toFixed(1)} s`;
        target.setAttribute('role', 'button');
        target.setAttribute('tabindex', '0');
        target.setAttribute(
          'aria-label',
          `Replay a drill of ${span} (${drills} of ${runs.length})`,
        );
        target.addEventListener('click', () => replay(seed));
        target.addEventListener('keydown', (event) => {
          if (!['Enter', ' '].includes(/** @type {KeyboardEvent} */ (event).key)) return;
          event.preventDefault();
          event.stopPropagation();
          replay(seed);
        });
      });
    },
  };
}

/**
 * @param {RunResult[]} runs With `shareTimes`.
 * @param {number} people
 * @returns {ChartSpec | undefined}
 */
export function peopleOut(runs, people) {
  /** @type {Map<number, Record<string, number | null>>} In a small crowd, shares coincide. */
  const byCount = new Map();
  for (let share = 1; share <= SHARES; share++) {
    const times = runs.map(({ shareTimes }) => shareTimes?.[share - 1] ?? Infinity);
    const [p5Seconds, p50Seconds, p95Seconds] = [5, 50, 95]
      .map((percent) => percentile(times, percent))
      .map((time) => (time < Infinity ? time : null));
    const count = Math.ceil((share * people) / SHARES);
    if (p5Seconds !== null)
      byCount.set(count, { people: count, p5Seconds, p50Seconds, p95Seconds });
  }
  const rows = [...byCount.values()];
  if (rows.length < 2) return;
  const cutShort = !runs.every(isFinished);
  return {
    title: 'People out over time',
    note: `The line is the median drill, and the band holds 90 drills in 100.${cutShort ? ' Each ends where too few drills get that many out.' : ''}`,
    rows,
    plot: (Plot, { accent }) => ({
      x: { label: 'Time (s)', tickSpacing: 50, zero: true },
      y: { label: 'People out', grid: true, tickFormat: '~s', domain: [0, people] },
      marks: [
        Plot.areaX(rows, {
          y: 'people',
          x1: 'p5Seconds',
          x2: 'p95Seconds',
          fill: accent,
          fillOpacity: 0.25,
        }),
        Plot.line(rows, { y: 'people', x: 'p50Seconds', stroke: accent }),
      ],
    }),
  };
}
