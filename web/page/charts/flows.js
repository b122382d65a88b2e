// Charts of how fast people pass the gates and the exits.

/** @import { Measures, RunResult } from '../../lib/index.js' */
/** @import { ChartSpec } from './drawing.js' */

import { percentile } from '../../lib/statistics.js';

const LONGEST_LABEL = 14;

/**
 * @param {RunResult[]} runs
 * @returns {ChartSpec | undefined}
 */
export function gateFlows(runs) {
  const rows = Object.keys(runs[0].gates).flatMap((gate) => {
    const flows = runs.flatMap(({ gates }) => gates[gate].flow ?? []);
    if (flows.length === 0) return [];
    const [p5Flow, p50Flow, p95Flow] = [5, 50, 95].map((percent) => percentile(flows, percent));
    return { gate, drills: flows.length, p5Flow, p50Flow, p95Flow };
  });
  if (rows.length === 0) return;
  /** @param {string} name */
  const label = (name) =>
    name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
  return {
    title: 'Flow at each gate',
    note: 'The bar is the median drill, and the line spans 90 drills in 100.',
    rows,
    plot: (Plot, { accent }) => ({
      height: 44 + 24 * rows.length,
      marginTop: 6,
      marginLeft: 14 + 6 * Math.max(...rows.map(({ gate }) => label(gate).length)),
      x: { label: 'Flow (persons/s)', grid: true, tickSpacing: 50 },
      y: { type: 'band', label: null, domain: rows.map(({ gate }) => gate), tickFormat: label },
      marks: [
        Plot.barX(rows, { y: 'gate', x: 'p50Flow', fill: accent, fillOpacity: 0.6 }),
        Plot.ruleY(rows, { y: 'gate', x1: 'p5Flow', x2: 'p95Flow', strokeWidth: 2 }),
      ],
    }),
  };
}

/**
 * @param {Measures} measures
 * @param {number} stepSeconds
 * @returns {ChartSpec | undefined}
 */
export function gateOccupancy({ occupancy = {} }, stepSeconds) {
  const rows = Object.entries(occupancy).flatMap(([gate, values]) =>
    values.map((personsPerMetre, step) => ({ gate, seconds: step * stepSeconds, personsPerMetre })),
  );
  if (rows.length === 0) return;
  return {
    title: 'People on each gate',
    note: 'Those who stand on the gate, for each metre of it. This is no flow.',
    rows,
    plot: (Plot, { series }) => ({
      x: { label: 'Time (s)', tickSpacing: 50 },
      y: { label: 'Persons/m', grid: true, zero: true },
      color: { type: 'categorical', domain: Object.keys(occupancy), range: series, legend: true },
      marks: [Plot.line(rows, { x: 'seconds', y: 'personsPerMetre', stroke: 'gate' })],
    }),
  };
}

/**
 * @param {Measures} measures
 * @returns {ChartSpec | undefined}
 */
export function headways({ headways = [] }) {
  const rows = headways.map((seconds, index) => ({ rank: index + 2, seconds }));
  if (rows.length === 0) return;
  return {
    title: 'Headways by rank',
    note: 'The mean time from the departure before.',
    rows,
    plot: (Plot, { accent }) => ({
      x: { label: 'Rank of departure', tickSpacing: 50, tickFormat: (n) => (n % 1 ? '' : `${n}`) },
      y: { label: 'Headway (s)', grid: true, zero: true },
      marks: [
        Plot.line(rows, { x: 'rank', y: 'seconds', stroke: accent, marker: rows.length < 40 }),
      ],
    }),
  };
}

/**
 * J(t) and its fit, in Hotlib's units.
 * @param {Measures} measures
 * @returns {ChartSpec | undefined}
 */
export function outflowFit({ outflow, flow }) {
  if (!outflow?.length || !flow) return;
  const data = outflow.map((J, index) => ({ series: 'J(t)', step: index + 1, J }));
  const line = (flow.line ?? []).map(([step, J]) => ({ series: 'Fit', step, J }));
  const level = [flow.from, flow.to].map((step) => ({
    series: 'J_stac',
    step,
    J: flow.stationary,
  }));
  const breaks = (flow.breakpoints ?? []).map(({ at, low, high }) => ({
    series: 'Breakpoint',
    step: at,
    low,
    high,
  }));
  const stationary = `J_stac is ${flow.stationary.toFixed(3)} persons a step, over steps ${flow.from} to ${flow.to}.`;
  return {
    title: 'Outflow J(t)',
    note:
      flow.method === 'segmented'
        ? `${stationary} Shading shows each breakpoint’s 95% confidence interval.`
        : `No segmented fit converged, so this is the window estimate: ${stationary}`,
    rows: [...data, ...line, ...level, ...breaks],
    plot: (Plot, { faint, accent, second }) => ({
      x: { label: 'Time (steps)', tickSpacing: 50, domain: [0, outflow.length + 1] },
      y: { label: 'J (persons/step)', grid: true, zero: true },
      color: line.length
        ? { domain: ['J(t)', 'J_stac', 'Fit'], range: [faint, second, accent], legend: true }
        : { domain: ['J(t)', 'J_stac'], range: [faint, second], legend: true },
      marks: [
        Plot.rect(breaks, { x1: 'low', x2: 'high', fill: accent, fillOpacity: 0.18, clip: true }),
        Plot.ruleX(breaks, { x: 'step', stroke: accent, strokeDasharray: '2 3' }),
        Plot.dot(data, { x: 'step', y: 'J', fill: 'series', r: 1.3 }),
        Plot.line([...line, ...level], { x: 'step', y: 'J', stroke: 'series', strokeWidth: 2 }),
      ],
    }),
  };
}
