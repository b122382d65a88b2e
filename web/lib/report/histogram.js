// The times of the drills as SVG, against the limit.

import { html } from './markup.js';

const CHART = { left: 44, right: 680, top: 24, bottom: 170, bars: 40 };

/**
 * @param {number} min
 * @returns {number} The next of 1, 2, 5, 10, 20 and so on.
 */
export function roundStep(min) {
  const power = 10 ** Math.floor(Math.log10(min));
  return power * ([1, 2, 5].find((factor) => factor * power >= min) ?? 10);
}

/**
 * @param {number[]} times Not empty.
 * @param {number} [limit]
 */
export function histogram(times, limit) {
  const { left, right, top, bottom, bars } = CHART;
  const min = times.reduce((a, b) => Math.min(a, b), limit ?? Infinity);
  const max = times.reduce((a, b) => Math.max(a, b), limit ?? 0);
  const bin = roundStep(Math.max(1, (max - min) / bars));
  const tick = bin * (max - min > 12 * bin ? 5 : 1);
  const from = Math.max(0, Math.floor((min - bin) / tick) * tick);
  const to = Math.ceil((max + bin) / tick) * tick;
  const counts = Array.from({ length: (to - from) / bin }, () => ({ all: 0, late: 0 }));
  for (const time of times) {
    const bar = counts[Math.max(0, Math.ceil((time - from) / bin) - 1)];
    bar.all++;
    if (time > (limit ?? Infinity)) bar.late++;
  }
  const tallest = Math.max(...counts.map(({ all }) => all));
  const countStep = roundStep(Math.max(1, tallest / 4));
  const gridLines = Math.ceil(tallest / countStep);
  /** @param {number} time */
  const x = (time) => left + ((right - left) * (time - from)) / (to - from);
  /** @param {number} count */
  const y = (count) => bottom - ((bottom - top) * count) / (gridLines * countStep);
  /** @type {(i: number, low: number, high: number, fill: string) => ReturnType<typeof html>} */
  const bar = (i, low, high, fill) =>
    html`<path d="M${x(from + i * bin) + 0.5} ${y(low)}V${y(high)}H${x(from + (i + 1) * bin) - 0.5}V${y(low)}z" fill="${fill}"/>`;

  const grid = Array.from({ length: gridLines + 1 }, (_, i) => i * countStep).map(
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
