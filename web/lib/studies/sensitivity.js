// How much each parameter moves a result: alone, and over a whole grid (Hotlib 2023, section 3.4).

/** @import { Engine } from '../engine.js' */
/** @import { Pool } from '../pool/index.js' */
/** @import { Problem, Surrogate } from '../types.js' */
/** @import { Control } from '../progress.js' */
/** @import { Sweep } from './sweep.js' */
/** @import { Row } from './sweep-rows.js' */

import { trackProgress } from '../progress.js';
import { describeWarning } from '../results/warnings.js';
import { checkSweep, runSweep, sweepLayout } from './sweep.js';
import { checkAxes, gridPoint, gridSize } from './sweep-axes.js';

/**
 * @typedef {Pick<Sweep, 'axes' | 'runs' | 'seed' | 'options'> &
 *   { scenario: { name: string, text: string }, output?: string }} SensitivityRequest
 *   `output` is a numeric column of a sweep by point.
 */

/**
 * @typedef {object} Effect
 * @property {string} name
 * @property {Row[]} rows
 * @property {number | null} min Of the output; null if no point has one.
 * @property {number | null} max
 * @property {number | null} swing
 */

/**
 * @typedef {Surrogate & { output: string, names: string[], ranges: [number, number][],
 *   points: number, warnings: string[], samples: import('../fits.js').Samples }} GlobalResult
 *   Pass `samples` and `at` to `engine.fitSurrogate` to draw the surrogate.
 */

/** @typedef {(column: string) => string} LabelOf What messages call a parameter or an output. */

export const DEFAULT_OUTPUT = 'seconds.mean';
/** Below this, over a tenth of the variance is outside what the indices share out. */
const TRUSTED_R2 = 0.9;
const CUBIC_LEVELS = 4;
const FEW_HELD_OUT = 10;

/**
 * Moves each axis alone, with the rest as in the scenario. If stopped, gives what is done.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {SensitivityRequest} request
 * @param {Control} [control]
 * @returns {Promise<{ output: string, baseline: number | null, effects: Effect[],
 *   warnings: string[] }>} Effects in the order of the axes.
 * @throws {RangeError}
 */
export async function oneAtATime(pool, engine, request, { signal, onProgress } = {}) {
  const { axes, output = DEFAULT_OUTPUT, runs = 1 } = request;
  checkAxes(axes);
  const sweeps = [[], ...axes.map((axis) => [axis])].map((one) => asSweep(request, one));
  checkOutput(sweepLayout(engine, sweeps[0]).columns, output);
  /** @type {Problem[]} */
  const found = [];
  const onWarning = (/** @type {Problem} */ warning) => found.push(warning);
  for (const sweep of sweeps) found.push(...(await checkSweep(engine, sweep, signal)));

  const progress = trackProgress(runs * sweeps.reduce((sum, one) => sum + gridSize(one.axes), 0));
  let done = 0;
  /** @type {Row[][]} */
  const tables = sweeps.map(() => []);
  for (const [i, sweep] of sweeps.entries()) {
    for await (const row of runSweep(pool, engine, sweep, { signal, onWarning })) {
      tables[i].push(row);
      done += runs;
      onProgress?.(progress(done));
    }
  }
  const effects = tables.slice(1).map((rows, i) => {
    const values = outputsOf(rows, output).sort((a, b) => a - b);
    const [min = null, max = null] = [values[0], values.at(-1)];
    const swing = min === null || max === null ? null : max - min;
    return { name: Object.keys(axes[i])[0], rows, min, max, swing };
  });
  const [baseline = null] = outputsOf(tables[0], output);
  const warnings = [...new Set(found.map(describeWarning)), ...rowWarnings(tables.flat(), output)];
  return { output, baseline, effects, warnings };
}

/**
 * Runs the whole grid and fits the surrogate.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {SensitivityRequest} request
 * @param {Control} [control]
 * @returns {Promise<GlobalResult & { rows: Row[] } | null>} Null if stopped: a part of a grid is
 *   biased.
 * @throws {RangeError}
 */
export async function globalSensitivity(pool, engine, request, control = {}) {
  const { axes, output = DEFAULT_OUTPUT } = request;
  const sweep = asSweep(request, axes);
  const { names, points } = checkGrid(engine, request);
  const rows = [];
  /** @type {string[]} */
  const found = [];
  const onWarning = (/** @type {Problem} */ warning) => found.push(describeWarning(warning));
  for await (const row of runSweep(pool, engine, sweep, { ...control, onWarning })) rows.push(row);
  if (rows.length < points) return null;
  const result = analyseRows(engine, rows, { names, output });
  return { ...result, warnings: [...found, ...result.warnings], rows };
}

/**
 * Refuses a grid that cannot be fitted, before it is run.
 * @param {Engine} engine
 * @param {SensitivityRequest} request
 * @param {LabelOf} [labelOf]
 * @throws {RangeError}
 */
export function checkGrid(engine, request, labelOf) {
  const { axes, output = DEFAULT_OUTPUT } = request;
  const { columns, points } = sweepLayout(engine, asSweep(request, axes));
  checkOutput(columns, output);
  const names = axes.map((axis) => Object.keys(axis)[0]);
  const grid = Array.from({ length: points }, (_, i) => ({ ...gridPoint(axes, i), [output]: i }));
  analyseRows(engine, grid, { names, output, labelOf });
  return { names, points };
}

/**
 * The global analysis of one scenario's rows from a sweep by point.
 * @param {Engine} engine
 * @param {Row[]} rows
 * @param {{ names: string[], output?: string, labelOf?: LabelOf }} columns
 * @returns {GlobalResult}
 * @throws {RangeError}
 */
export function analyseRows(engine, rows, { names, output = DEFAULT_OUTPUT, labelOf = String }) {
  const usable = rows.filter((row) => typeof row[output] === 'number');
  if (usable.length === 0) throw new RangeError(`No point has a number for ${labelOf(output)}.`);
  const warnings = rowWarnings(rows, output, labelOf(output));
  const ranges = names.map((name) => {
    const label = labelOf(name);
    const levels = [...new Set(usable.map((row) => row[name]))];
    if (levels.some((level) => typeof level === 'string')) {
      throw new RangeError(`${label} is not a number, so no cubic fits it. Vary it one at a time.`);
    }
    if (levels.length < 2) throw new RangeError(`${label} needs at least two different values.`);
    if (levels.length < CUBIC_LEVELS) {
      warnings.push(
        `${label} has only ${levels.length} values, and a cubic needs ${CUBIC_LEVELS}.`,
      );
    }
    const sorted = levels.map(Number).sort((a, b) => a - b);
    return /** @type {[number, number]} */ ([sorted[0], sorted.at(-1)]);
  });
  const inputs = usable.map((row) => names.map((name) => Number(row[name])));
  const samples = { inputs, outputs: outputsOf(usable, output), ranges };
  const fit = engine.fitSurrogate(samples);
  if (fit.r2 === null) {
    warnings.push(
      `${labelOf(output)} is the same at all held-out points, so do not trust the indices.`,
    );
  } else if (fit.r2 < TRUSTED_R2) {
    warnings.push(
      `The surrogate fits badly (held-out R² ${fit.r2.toFixed(2)}), so do not trust the indices. ` +
        'Use more runs against noise, or narrower ranges against a sharp bend.',
    );
  } else if (fit.heldOut < FEW_HELD_OUT) {
    warnings.push(`R² rests on under ${FEW_HELD_OUT} held-out points. Use a finer grid.`);
  }
  return { ...fit, output, names, ranges, points: usable.length, warnings, samples };
}

/**
 * @param {string[]} columns Of a sweep by point.
 * @param {string} output
 * @throws {RangeError}
 */
export function checkOutput(columns, output) {
  const outputs = columns.slice(columns.indexOf('unfinished')).filter((one) => one !== 'J_method');
  if (outputs.includes(output)) return;
  throw new RangeError(`"${output}" is not an output. Choose from ${outputs.join(', ')}.`);
}

/**
 * @param {SensitivityRequest} request
 * @param {Sweep['axes']} axes
 * @returns {Sweep}
 */
function asSweep({ scenario, runs, seed, options }, axes) {
  return { scenarios: [scenario], axes, runs, seed, options, per: 'point' };
}

/**
 * @param {Row[]} rows
 * @param {string} output
 */
function outputsOf(rows, output) {
  return rows.map((row) => row[output]).filter((value) => typeof value === 'number');
}

/**
 * @param {Row[]} rows
 * @param {string} output
 */
function rowWarnings(rows, output, label = output) {
  /** @type {[(row: Row) => unknown, string][]} */
  const faults = [
    [(row) => row.unfinished, 'left someone inside in some runs, which the times leave out'],
    [(row) => row[output] === null, `have no ${label}, and are left out`],
    [(row) => output.startsWith('J_') && row.J_method === 'window', 'use the window estimate'],
  ];
  return faults.flatMap(([test, words]) => {
    const count = rows.filter(test).length;
    return count > 0 ? [`${count} of ${rows.length} points ${words}.`] : [];
  });
}
