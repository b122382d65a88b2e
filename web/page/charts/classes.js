// Charts of how a class keeps together, after Šutý 2023. The engine's cells become metres.

/** @import { Measures } from '../../lib/index.js' */
/** @import { Metres, Pixels } from '../../lib/units.js' */
/** @import { ChartSpec } from './drawing.js' */

import { sumOf } from '../../lib/statistics.js';
import { toMetres } from '../../lib/units.js';

/**
 * @param {Measures} measures
 * @param {Metres} cellMetres
 * @param {number} stepSeconds
 * @returns {ChartSpec | undefined}
 */
export function distanceOverTime({ leaderDistance }, cellMetres, stepSeconds) {
  const rows = (leaderDistance?.byStep ?? []).map((cells, step) => ({
    seconds: step * stepSeconds,
    metres: cells === null ? null : toMetres(cells, cellMetres),
  }));
  if (rows.length === 0) return;
  return {
    title: 'Distance to the teacher',
    note: 'The children’s mean, on foot. Once she has left, it is their distance to the exit.',
    rows,
    plot: (Plot, { accent }) => ({
      x: { label: 'Time (s)', tickSpacing: 50 },
      y: { label: 'Distance (m)', grid: true, zero: true },
      marks: [Plot.line(rows, { x: 'seconds', y: 'metres', stroke: accent })],
    }),
  };
}

/**
 * @param {Measures} measures
 * @param {Metres} cellMetres
 * @returns {ChartSpec | undefined}
 */
export function distanceByChild({ leaderDistance }, cellMetres) {
  const rows = (leaderDistance?.byChild ?? []).map(({ id, min, q1, median, q3, max }) => ({
    child: id,
    minMetres: toMetres(min, cellMetres),
    q1Metres: toMetres(q1, cellMetres),
    medianMetres: toMetres(median, cellMetres),
    q3Metres: toMetres(q3, cellMetres),
    maxMetres: toMetres(max, cellMetres),
  }));
  if (rows.length === 0) return;
  return {
    title: 'Distance of each child',
    note: 'To the teacher. A box spans the quartiles, and its whiskers the least and the most.',
    rows,
    plot: (Plot, { accent, width }) => ({
      x: {
        type: 'band',
        label: 'Child',
        ticks: thinned(rows, 'child', width),
      },
      y: { label: 'Distance (m)', grid: true, zero: true },
      marks: [
        Plot.ruleX(rows, { x: 'child', y1: 'minMetres', y2: 'maxMetres', strokeOpacity: 0.6 }),
        Plot.barY(rows, { x: 'child', y1: 'q1Metres', y2: 'q3Metres', fill: accent }),
        Plot.tickY(rows, { x: 'child', y: 'medianMetres', strokeWidth: 2 }),
      ],
    }),
  };
}

/**
 * @param {Measures} measures
 * @param {Metres} cellMetres
 * @returns {ChartSpec | undefined}
 */
export function pairGaps({ gaps = [] }, cellMetres) {
  const rows = gaps.map((cells, index) => ({
    gap: index + 1,
    metres: toMetres(cells, cellMetres),
  }));
  if (rows.length === 0) return;
  return {
    title: 'Gaps between pairs',
    note: 'In the first 60 steps of the way from the first goal to the second.',
    rows,
    plot: (Plot, { accent, width }) => ({
      x: {
        type: 'band',
        label: 'Gap, from the rear',
        ticks: thinned(rows, 'gap', width),
      },
      y: { label: 'Mean gap (m)', grid: true },
      marks: [Plot.barY(rows, { x: 'gap', y: 'metres', fill: accent }), Plot.ruleY([0])],
    }),
  };
}

/**
 * @param {Measures} measures
 * @param {Metres} cellMetres
 * @returns {ChartSpec | undefined}
 */
export function manoeuvres({ orientation = [] }, cellMetres) {
  const total = sumOf(orientation.map(({ manoeuvres }) => manoeuvres));
  if (total === 0) return;
  const rows = orientation.map(({ distance, manoeuvres, wrongRatio }) => ({
    metres: toMetres(distance, cellMetres),
    share: manoeuvres / total,
    wrongRatio,
  }));
  const [share, wrong] = ['Share of all manoeuvres', 'Facing the wrong way'];
  return {
    title: 'Manoeuvres by distance',
    rows,
    plot: (Plot, { accent, second }) => ({
      x: { label: 'Distance to the teacher (m)', tickSpacing: 50 },
      y: { label: 'Manoeuvres (%)', grid: true, percent: true },
      color: { domain: [share, wrong], range: [accent, second], legend: true },
      marks: [
        Plot.rectY(rows, {
          x1: ({ metres }) => metres - 0.45 * cellMetres,
          x2: ({ metres }) => metres + 0.45 * cellMetres,
          y: 'share',
          fill: () => share,
        }),
        Plot.line(rows, { x: 'metres', y: 'wrongRatio', stroke: () => wrong, marker: true }),
      ],
    }),
  };
}

/**
 * As many labels as fit.
 * @param {Record<string, number>[]} rows
 * @param {string} column
 * @param {Pixels} width
 */
function thinned(rows, column, width) {
  const every = Math.ceil((28 * rows.length) / width);
  return rows.filter((_, index) => index % every === 0).map((row) => row[column]);
}
