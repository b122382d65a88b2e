// The global study of an experiment: J_stac over its grid, and the cubic's Sobol indices.

import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { csvFields } from '../../web/lib/csv.js';
import { runSweep } from '../../web/lib/studies/sweep.js';
import { gridPoint, gridSize } from '../../web/lib/studies/sweep-axes.js';
import { asInputError, InputError } from '../exit-status.js';
import { showProgress } from '../progress.js';

/** @import { StudyGrid } from '../../web/lib/studies/experiments.js' */
/** @import { Bench } from '../../web/lib/studies/readings.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */

/**
 * @param {Bench} bench
 * @param {StudyGrid} grid
 * @param {string[]} scenarios
 * @param {string} [file] A finished sweep, which is checked at once. Without one, the grid is run.
 * @returns {NonNullable<Bench['gridOf']>}
 */
export function gridStudies({ engine, pool, textOf }, { runs, vary }, scenarios, file) {
  const names = Object.keys(vary);
  const axes = names.map((name) => ({ [name]: vary[name] }));
  const inputs = Array.from({ length: gridSize(axes) }, (_, i) =>
    Object.values(gridPoint(axes, i)).map(Number),
  );
  const saved = file === undefined ? undefined : readSweep(file, names, runs);
  const flows = new Map(scenarios.map((name) => [name, saved && inputs.map(saved(name))]));
  /** @type {Map<string, Promise<object>>} */
  const studies = new Map();

  /** @param {string} name */
  async function run(name) {
    const sweep = { scenarios: [{ name, text: await textOf(name) }], axes, runs };
    const progress = showProgress(`drills of ${name}`);
    const rows = runSweep(
      pool,
      engine,
      { ...sweep, per: 'point' },
      { onProgress: progress.update },
    );
    const outputs = [];
    for await (const row of rows) outputs.push(Number(row.J_stac));
    progress.clear();
    return outputs;
  }

  /** @param {string} name */
  async function study(name) {
    const outputs = flows.get(name) ?? (await run(name));
    /** @type {[number, number][]} */
    const ranges = names.map((input) => [Math.min(...vary[input]), Math.max(...vary[input])]);
    const { r2, mse, first, total, second } = engine.fitSurrogate({ inputs, outputs, ranges });
    /** @param {unknown[]} list */
    const named = (list) => Object.fromEntries(names.map((input, i) => [input, list[i]]));
    const indices = { first: named(first), total: named(total), second: named(second.map(named)) };
    return { r2, mse, sd: standardDeviation(outputs), ...indices };
  }

  return (name) => {
    const found = studies.get(name) ?? study(name);
    studies.set(name, found);
    return found;
  };
}

/**
 * @param {string} file
 * @param {string[]} names Of the inputs.
 * @param {number} runs The fewest that will do.
 * @returns {(scenario: string) => (point: number[]) => number} J_stac.
 */
function readSweep(file, names, runs) {
  const [header = [], ...lines] = readLines(file).map(csvFields);
  const expected = ['point', 'scenario', ...names];
  const leading = header.slice(0, header.indexOf('seed'));
  const sameAxes = expected.every((name) => leading.includes(name));
  if (!sameAxes || !header.includes('J_stac')) {
    throw new InputError(`${file} is no sweep of ${names.join(', ')} with --per point.`);
  }
  /** @type {(scenario: unknown, point: number[]) => string} */
  const key = (scenario, point) => `${posix.basename(`${scenario}`, '.json')} ${point}`;
  /** @type {Map<string, Row>} */
  const rows = new Map();
  for (const fields of lines) {
    const row = Object.fromEntries(header.map((column, i) => [column, fields[i]]));
    const point = names.map((name) => Number(row[name]));
    rows.set(key(row.scenario, point), row);
  }
  return (scenario) => (point) => {
    const row = rows.get(key(scenario, point));
    if (row?.J_stac && Number(row.runs) >= runs) return Number(row.J_stac);
    const where = names.map((name, i) => `${name}=${point[i]}`).join(', ');
    throw new InputError(
      `${file} lacks ${runs} runs of ${scenario} at ${where}. Finish the sweep.`,
    );
  };
}

/** @param {string} file */
function readLines(file) {
  try {
    return readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
  } catch (error) {
    throw asInputError(error, `Cannot read ${file}`);
  }
}

/** @param {number[]} values */
function standardDeviation(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return Math.sqrt(squares / (values.length - 1));
}
