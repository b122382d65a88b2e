// The global study of an experiment: J_stac over its grid, and the cubic's Sobol indices.

import { posix } from 'node:path';
import { analyseRows, runSweep } from '../../web/lib/index.js';
import { meanOf, sumOf } from '../../web/lib/statistics.js';
import { gridPoint, gridSize } from '../../web/lib/studies/sweep-axes.js';
import { InputError } from '../exit-status.js';
import { showProgress } from '../progress.js';
import { SweepFile } from './sweep-file.js';

/** @import { StudyGrid } from '../../web/lib/studies/experiments.js' */
/** @import { Environment } from '../../web/lib/studies/readings.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */

/**
 * @param {Environment} bench
 * @param {StudyGrid} grid
 * @param {string[]} scenarios
 * @param {string} [file] A finished sweep, which is checked at once. Without one, the grid is run.
 * @returns {Promise<NonNullable<Environment['gridOf']>>}
 */
export async function gridStudies(bench, grid, scenarios, file) {
  const saved = file === undefined ? undefined : await readGrid(bench, file, grid, scenarios);
  const names = Object.keys(grid.vary);
  /** @type {Map<string, Promise<object>>} */
  const studies = new Map();

  /** @param {string} scenario */
  async function study(scenario) {
    const rows = saved?.get(scenario) ?? (await runGrid(bench, grid, scenario));
    const fit = analyseRows(bench.engine, rows, { names, output: 'J_stac' });
    const { r2, mse, first, total, second, samples } = fit;
    /** @param {unknown[]} list */
    const named = (list) => Object.fromEntries(names.map((input, i) => [input, list[i]]));
    const indices = { first: named(first), total: named(total), second: named(second.map(named)) };
    return { r2, mse, sd: standardDeviation(samples.outputs), ...indices };
  }

  return (scenario) => {
    const found = studies.get(scenario) ?? study(scenario);
    studies.set(scenario, found);
    return found;
  };
}

/**
 * The sweep that writes a grid to `grid.csv`, as lines for a POSIX shell.
 * @param {StudyGrid} grid
 * @param {string[]} scenarios
 */
export function gridCommand({ runs, vary }, scenarios) {
  const axes = Object.entries(vary).map(([name, values]) => `  --vary ${name}=${values} \\`);
  return [
    `firedrill sweep ${scenarios.join(' ')} \\`,
    ...axes,
    `  --per point --runs ${runs} -o grid.csv`,
  ];
}

/** @param {StudyGrid} grid */
export function gridAxes({ vary }) {
  return Object.entries(vary).map(([name, values]) => ({ [name]: values }));
}

/**
 * @param {Environment} bench
 * @param {StudyGrid} grid
 * @param {string} name
 */
async function runGrid({ engine, pool, textOf }, grid, name) {
  const scenarios = [{ name, text: textOf(name) }];
  const sweep = { scenarios, axes: gridAxes(grid), runs: grid.runs };
  const line = showProgress(`drills of ${name}`);
  const control = { onProgress: line.update };
  const rows = [];
  for await (const row of runSweep(pool, engine, { ...sweep, per: 'point' }, control)) {
    rows.push(row);
  }
  line.clear();
  return rows;
}

/**
 * The file may have its axes in any order, and more points or runs than the grid.
 * @param {Environment} bench
 * @param {string} file
 * @param {StudyGrid} grid
 * @param {string[]} scenarios
 * @returns {Promise<Map<string, Row[]>>} By scenario, in the grid's order.
 */
async function readGrid({ engine }, file, grid, scenarios) {
  const names = Object.keys(grid.vary);
  const needed = [...names, 'J_stac', 'runs'];
  const sweep = await SweepFile.open(file, engine.parameters);
  if (!sweep?.columns.isByPoint || !needed.every((name) => sweep.columns.names.includes(name))) {
    await sweep?.close();
    throw new InputError(`${file} is no sweep of ${names.join(', ')} with --per point.`);
  }
  /** @param {Row} point */
  const where = (point) => names.map((name) => `${name}=${point[name]}`).join(', ');
  /** @type {(scenario: unknown, point: Row) => string} */
  const key = (scenario, point) => `${posix.basename(`${scenario}`, '.json')} ${where(point)}`;
  const saved = new Map((await sweep.load()).map((row) => [key(row.scenario, row), row]));
  sweep.warn(needed);
  const axes = gridAxes(grid);
  const points = Array.from({ length: gridSize(axes) }, (_, i) => gridPoint(axes, i));

  /** @type {(scenario: string, point: Row) => Row} */
  function find(scenario, point) {
    const row = saved.get(key(scenario, point));
    if (typeof row?.J_stac === 'number' && Number(row.runs) >= grid.runs) return row;
    throw new InputError(
      `${file} lacks ${grid.runs} runs of ${scenario} at ${where(point)}. Finish the sweep.`,
    );
  }
  return new Map(scenarios.map((name) => [name, points.map((point) => find(name, point))]));
}

/** @param {number[]} values */
function standardDeviation(values) {
  const mean = meanOf(values);
  const squares = sumOf(values.map((value) => (value - mean) ** 2));
  return Math.sqrt(squares / (values.length - 1));
}
