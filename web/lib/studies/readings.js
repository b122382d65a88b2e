// Takes the numbers that a check, given as data, asks for. docs/reproduction.md has the format.

/** @import { Engine, MeasureName, Options, ParamValue, Pool } from '../index.js' */

import { stretch } from './criteria.js';

/**
 * @typedef {object} Reading
 * @property {string | string[]} scenario
 * @property {string} read A path into the results.
 * @property {number} runs
 * @property {object} [replace] Keys of the scenario.
 * @property {Record<string, ParamValue>} [set]
 * @property {Record<string, ParamValue[]>} [vary] The lists move in step.
 * @property {number} [atStep] Of `columns`.
 * @property {boolean} [mayStall] Whether unfinished runs are left out, or void the reading.
 * @property {'mean' | 'max' | 'peakAt'} [reduce]
 * @property {number} [times]
 * @property {Partial<Reading>} [minus] The same reading with these changes, to subtract.
 * @property {Partial<Reading>} [over] Or to divide by.
 */

/**
 * @typedef {object} Bench
 * @property {Engine} engine
 * @property {Pool} pool
 * @property {(name: string) => Promise<string>} textOf
 * @property {(name: string) => Promise<object>} [gridOf] A scenario's global study.
 */

/** @typedef {{ text: string, options: Options, runs: number }} Case */

/**
 * Readings that share a case share its runs.
 * @param {Bench} bench
 * @returns {(reading: Reading) => Promise<number[][]>} A series for each scenario; or one series
 *   across the scenarios, if each gives a single value.
 */
export function createReader({ engine, pool, textOf, gridOf }) {
  /** @type {Map<string, Promise<import('../pool.js').TaskResult | undefined>>} */
  const ensembles = new Map();

  /** @param {import('../pool.js').Task} task */
  async function perform(task) {
    for await (const result of pool.run([task])) return result;
    return undefined;
  }

  /**
   * @param {Reading} reading
   * @param {string} name
   * @param {Record<string, ParamValue>} point
   */
  async function readPoint({ read, runs, replace, set, atStep = 0, mayStall }, name, point) {
    const path = read.split('.');
    if (path[0] === 'grid') return follow({ grid: await gridOf?.(name) }, path);

    let text = await textOf(name);
    if (replace) text = JSON.stringify({ ...JSON.parse(engine.convert(text)), ...replace });
    const measures = /** @type {MeasureName[]} */ (path[0] === 'measures' ? [path[1]] : []);
    const drills = { text, options: { params: { ...set, ...point }, measures }, runs };
    if (path[0] === 'columns') return follow({ columns: columns(engine, drills, atStep) }, path);
    if (path[0] === 'computingShare') return [computingShare(engine, drills)];

    const want = path[0] === 'runs' ? 'runs' : 'summary';
    const key = JSON.stringify([drills, want]);
    if (!ensembles.has(key)) ensembles.set(key, perform({ ...drills, want }));
    const result = await ensembles.get(key);
    const values = follow(result, path);
    return mayStall || result?.summary.unfinished === 0 ? values : values.map(() => Number.NaN);
  }

  /**
   * @param {Reading} reading
   * @returns {Promise<number[][]>}
   */
  async function readSeries({ minus, over, ...reading }) {
    const axes = Object.entries(reading.vary ?? {});
    const points = (axes[0]?.[1] ?? [0]).map((_, i) =>
      Object.fromEntries(axes.map(([name, values]) => [name, values[i]])),
    );
    const series = await Promise.all(
      [reading.scenario].flat().map(async (name) => {
        const found = await Promise.all(points.map((point) => readPoint(reading, name, point)));
        const values = reduce(found.flat(), reading.reduce, axes[0]?.[1]);
        return values.map((value) => value * (reading.times ?? 1));
      }),
    );
    if (!minus && !over) return series;
    const others = stretch((await readSeries({ ...reading, ...(minus ?? over) })).flat(), series);
    let i = 0;
    return series.map((row) => row.map((v) => (minus ? v - others[i++] : v / others[i++])));
  }

  return async (reading) => {
    const series = await readSeries(reading);
    return series.every((row) => row.length === 1) ? [series.flat()] : series;
  };
}

/**
 * @param {any} node
 * @param {string[]} path Of keys, `*`, slices `FROM:TO`, and selections `KEY=A,B`.
 * @returns {number[]} With NaN for what is missing.
 */
export function follow(node, [step, ...rest]) {
  if (node === undefined || node === null) return [Number.NaN];
  if (step === undefined) return [node].flat().map((value) => value ?? Number.NaN);
  const [, from, to] = step.match(/^(\d+):(\d+)$/) ?? [];
  const [, key, wanted] = step.match(/^(\w+)=(.+)$/) ?? [];
  let children = [node[step]];
  if (step === '*') children = Object.values(node);
  if (from) children = Array.from({ length: +to - +from }, (_, i) => node[+from + i]);
  if (key) {
    children = wanted.split(',').map((one) => Object.values(node).find((n) => `${n[key]}` === one));
  }
  return children.flatMap((child) => follow(child, rest));
}

/**
 * @param {number[]} values
 * @param {Reading['reduce']} how
 * @param {ParamValue[]} [axis]
 */
function reduce(values, how, axis = []) {
  if (how === 'mean') return [values.reduce((sum, value) => sum + value, 0) / values.length];
  if (how === 'max') return [Math.max(...values)];
  if (how === 'peakAt') return [Number(axis[values.indexOf(Math.max(...values))])];
  return values;
}

/**
 * The mean number of people in each column of the map, after some steps.
 * @param {Engine} engine
 * @param {Case} drills
 * @param {number} steps
 */
function columns(engine, { text, options, runs }, steps) {
  const sim = engine.open(text, options);
  try {
    const counts = new Array(sim.report.grid?.width).fill(0);
    for (let run = 0; run < runs; run++) {
      sim.restart(sim.report.seed + run);
      sim.step(steps);
      for (const x of sim.agents().x) counts[Math.round(x)]++;
    }
    return counts.map((count) => count / runs);
  } finally {
    sim.close();
  }
}

/**
 * Computing time over simulated time.
 * @param {Engine} engine
 * @param {Case} drills
 */
function computingShare(engine, { text, options, runs }) {
  const start = performance.now();
  const simulated = runs * (engine.run(text, { ...options, runs }).summary.seconds.mean ?? 0);
  return (performance.now() - start) / 1000 / simulated;
}
