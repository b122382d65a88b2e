// Runs every scenario at every point of a grid. Points are worked out from their numbers and never
// listed, so memory does not grow with them. All points use the same seeds.

/** @import { Engine } from '../engine.js' */
/** @import { Pool, Task } from '../pool/index.js' */
/** @import { Control } from '../progress.js' */
/** @import { Options, ParamValue, Problem, Report } from '../types.js' */
/** @import { Axis } from './sweep-axes.js' */
/** @import { Row } from './sweep-rows.js' */

import { runValues } from '../csv.js';
import { checkWhole, describeProblem } from '../problems.js';
import { trackProgress } from '../progress.js';
import { isExposed } from '../statistics.js';
import { checkAxes, gridPoint, gridSize } from './sweep-axes.js';
import { pointValues, resultColumns } from './sweep-rows.js';

/** @typedef {{ index: number, count: number }} Shard Every `count`th point from `index`, from 1. */

/**
 * @typedef {object} Sweep
 * @property {{ name: string, text: string }[]} scenarios
 * @property {Axis[]} axes
 * @property {number} [runs] At each point.
 * @property {number} [seed] Of each point's first run. By default, the scenario's.
 * @property {'run' | 'point'} [per] What a row stands for. By default, a run.
 * @property {Options} [options]
 * @property {Shard} [shard]
 * @property {number} [skip] Rows that are done already.
 */

/**
 * @typedef {object} Layout
 * @property {number} points Of the whole sweep.
 * @property {number} rowsPerPoint
 * @property {number} rows Of this shard.
 * @property {string[]} columns
 * @property {string[]} gates
 * @property {Report[]} reports Of each scenario at its first point.
 */

/**
 * `values` are those of the point whose runs gave it, if it is not the engine's.
 * @typedef {Problem & { scenario: string, values?: Record<string, ParamValue> }} SweepWarning
 */

/** Small enough that a sweep of few points still fills the cores, and that a stop loses little. */
const RUNS_PER_TASK = 50;
const WHOLE = { index: 1, count: 1 };
const MAX_ROWS = 1e9;
const CHECK_SLICE_MILLISECONDS = 8;

/** A point that the engine refuses. */
export class PointError extends RangeError {
  /**
   * @param {string} scenario
   * @param {Record<string, ParamValue>} values
   * @param {Report} report
   */
  constructor(scenario, values, report) {
    const where = describeValues(values);
    const lines = report.errors.map((error) => describeProblem(error, scenario));
    super([...(where ? [`At ${where}:`] : []), ...lines].join('\n'));
    this.point = { scenario, values, report };
  }
}

/**
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @returns {Layout}
 * @throws {RangeError}
 */
export function sweepLayout(engine, sweep) {
  const { scenarios, axes, runs = 1, per = 'run', shard = WHOLE } = sweep;
  checkWhole('runs', runs, 1);
  checkAxes(axes, sweep.options?.params);
  if (new Set(scenarios.map(({ name }) => name)).size < scenarios.length) {
    throw new RangeError('Two scenarios have the same name, so their rows would look alike.');
  }
  const points = scenarios.length * gridSize(axes);
  const rowsPerPoint = per === 'run' ? runs : 1;
  if (points * rowsPerPoint > MAX_ROWS) {
    throw new RangeError('A sweep has at most 1,000 million rows. Take larger steps.');
  }
  const reports = scenarios.map((_, i) => checkPoint(engine, sweep, i * gridSize(axes)));
  const gates = [...new Set(reports.flatMap((report) => report.gates.map(({ name }) => name)))];
  const columns = ['point', 'scenario', ...axes.flatMap(Object.keys), ...resultColumns(per, gates)];
  const rows = pointsInShard(points, shard) * rowsPerPoint;
  return { points, rowsPerPoint, rows, columns, gates, reports };
}

/**
 * @param {number} points
 * @param {Shard} shard
 */
export function pointsInShard(points, { index, count }) {
  return Math.floor((points - index) / count) + 1;
}

/**
 * Has the engine read every point, those of other shards too, and runs none.
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @param {AbortSignal} [signal]
 * @returns {Promise<SweepWarning[]>} Of each that many points share, the first.
 * @throws {RangeError} It names the first bad point.
 */
export async function checkSweep(engine, sweep, signal) {
  const { points } = sweepLayout(engine, sweep);
  /** @type {Map<string, SweepWarning>} */
  const warnings = new Map();
  let pausedAt = performance.now();
  for (let index = 0; index < points && !signal?.aborted; index++) {
    const { name: scenario } = sweep.scenarios[Math.floor(index / gridSize(sweep.axes))];
    for (const warning of checkPoint(engine, sweep, index).warnings) {
      const subject = [scenario, warning.kind, warning.key, warning.cell].join();
      if (!warnings.has(subject)) warnings.set(subject, { ...warning, scenario });
    }
    if (performance.now() - pausedAt < CHECK_SLICE_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    pausedAt = performance.now();
  }
  return [...warnings.values()];
}

/**
 * Checks every point, then gives the rows in order. If stopped, it ends quietly.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @param {Control & { onWarning?: (warning: SweepWarning) => void }} [control] Progress counts
 *   runs. The engine's warnings come before the first row. One of people in a closed area comes
 *   before the first row of each scenario that has any.
 * @returns {AsyncGenerator<Row, void>}
 * @throws {RangeError}
 */
export async function* runSweep(pool, engine, sweep, { signal, onProgress, onWarning } = {}) {
  const { runs = 1, per = 'run', shard = WHOLE, skip = 0 } = sweep;
  const { rowsPerPoint, rows, columns, gates, reports } = sweepLayout(engine, sweep);
  for (const warning of await checkSweep(engine, sweep, signal)) onWarning?.(warning);

  function* pieces() {
    for (let row = skip; row < rows; ) {
      const index = shard.index - 1 + Math.floor(row / rowsPerPoint) * shard.count;
      const point = pointAt(sweep, index);
      const done = row % rowsPerPoint;
      const count = per === 'run' ? Math.min(RUNS_PER_TASK, runs - done) : runs;
      yield { ...point, index, count, seed: reports[point.which].seed + done };
      row += per === 'run' ? count : 1;
    }
  }

  /** @returns {Generator<Task>} */
  function* tasks() {
    const hasClosures = reports.some(({ closures }) => closures.length > 0);
    const want = per === 'run' || gates.length > 0 || hasClosures ? 'runs' : 'summary';
    for (const { text, options, seed, count } of pieces()) {
      /** @type {Options['measures']} */
      const measures = per === 'point' ? ['flow'] : [];
      yield { text, options: { ...options, measures }, seed, runs: count, want };
    }
  }

  const progress = trackProgress(((rows - skip) * runs) / rowsPerPoint);
  const finishedPieces = pieces();
  const exposedScenarios = new Set();
  onProgress?.(progress(0));
  const onRuns = onProgress && ((/** @type {number} */ done) => onProgress(progress(done)));
  for await (const result of pool.run(tasks(), { signal, onRuns })) {
    const piece = finishedPieces.next().value;
    if (!piece) break;
    if (!exposedScenarios.has(piece.name) && result.runs?.some(isExposed)) {
      exposedScenarios.add(piece.name);
      const { name: scenario, values } = piece;
      const message = describeExposedPoint(describeValues(values));
      onWarning?.({ scenario, kind: 'exposed', message, values });
    }
    const place = [piece.index + 1, piece.name, ...Object.values(piece.values)];
    const results =
      per === 'run'
        ? (result.runs ?? []).map((run) => runValues(run, gates))
        : [[piece.seed, runs, ...pointValues(result, gates)]];
    for (const values of results) {
      yield Object.fromEntries([...place, ...values].map((value, i) => [columns[i], value]));
    }
  }
}

/**
 * A row gives such a drill's time like any other's.
 * @param {string} where The point's values in words, if it has any.
 */
export function describeExposedPoint(where) {
  return (
    `people were in a closed area${where && `, first with ${where}`}. ` +
    'Such a drill is no pass, whatever its time.'
  );
}

/** @param {Record<string, ParamValue>} values */
function describeValues(values) {
  return Object.entries(values)
    .map(([key, value]) => `${key}=${value}`)
    .join(', ');
}

/**
 * @param {Sweep} sweep
 * @param {number} index From 0.
 */
function pointAt({ scenarios, axes, options = {}, seed = options.seed }, index) {
  const which = Math.floor(index / gridSize(axes));
  const values = gridPoint(axes, index % gridSize(axes));
  const params = { ...options.params, ...values };
  return { ...scenarios[which], which, values, options: { ...options, seed, params } };
}

/**
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @param {number} index
 */
function checkPoint(engine, sweep, index) {
  const { name, text, values, options } = pointAt(sweep, index);
  const report = engine.check(text, options);
  if (report.errors.length === 0) return report;
  throw new PointError(name, values, report);
}
