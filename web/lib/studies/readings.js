// Takes the numbers that a check, given as data, asks for. docs/experiments.md has the format.

/** @import { Engine, MeasureName, Options, ParamValue, Pool } from '../index.js' */
/** @import { TrackQuery } from './track-readings.js' */

import { meanOf } from '../statistics.js';
import { broadcast } from './criteria.js';
import { readTracks } from './track-readings.js';
import { recordTracks } from './tracks.js';

/** @typedef {ResultQuery & TrackQuery} Reading */
/** @typedef {[symbol: string, x0: number, y0: number, x1: number, y1: number]} Rectangle */

/**
 * @typedef {object} ResultQuery
 * @property {string | string[]} scenario
 * @property {string} read A path into the results.
 * @property {number} runs
 * @property {string} [preset]
 * @property {object} [replace] Keys of the scenario.
 * @property {Rectangle[]} [draw] Over the map, in order.
 * @property {object[]} [cases] Changes to the reading, whose values make one series.
 * @property {Record<string, ParamValue>} [set]
 * @property {Record<string, ParamValue[]>} [vary] The lists move in step.
 * @property {number} [atStep] Of `columns`.
 * @property {boolean} [mayStall] Whether unfinished runs are left out, or void the reading.
 * @property {keyof typeof REDUCTIONS} [reduce]
 * @property {number} [times]
 * @property {object} [minus] The same reading with these changes, to subtract.
 * @property {object} [over] Or to divide by.
 */

/**
 * @typedef {object} Environment
 * @property {Engine} engine
 * @property {Pool} pool
 * @property {(name: string) => string} textOf
 * @property {(name: string) => Promise<object>} [gridOf] A scenario's global study.
 */

/** @typedef {{ text: string, options: Options, runs: number }} Case */

/** @satisfies {Record<string, (values: number[], axis: ParamValue[]) => number[]>} */
export const REDUCTIONS = {
  mean: (values) => [meanOf(values)],
  min: (values) => [Math.min(...values)],
  max: (values) => [Math.max(...values)],
  ends: (values) => [Math.min(...values), Math.max(...values)],
  peakAt: (values, axis) => [Number(axis[values.indexOf(Math.max(...values))])],
};

/**
 * Readings that share a case share its runs.
 * @param {Environment} environment
 * @returns {(reading: Reading) => Promise<number[][]>} A series for each scenario; or one series
 *   across the scenarios, if each gives a single value.
 */
export function createReader({ engine, pool, textOf, gridOf }) {
  /** @type {Map<string, Promise<import('../pool/index.js').TaskResult | undefined>>} */
  const ensembles = new Map();
  /** @type {Map<string, import('./tracks.js').Recording>} */
  const recordings = new Map();

  /** @param {import('../pool/index.js').Task} task */
  async function perform(task) {
    for await (const result of pool.run([task])) return result;
    return undefined;
  }

  /**
   * @param {Reading} reading
   * @param {string} name
   * @param {Record<string, ParamValue>} point
   */
  async function readPoint(reading, name, point) {
    const { read, runs, preset, replace, draw, set, atStep = 0, mayStall } = reading;
    const path = read.split('.');
    if (path[0] === 'grid') return follow({ grid: await gridOf?.(name) }, path);

    let text = textOf(name);
    if (replace || draw) {
      const scenario = { ...JSON.parse(engine.convert(text)), ...replace };
      text = JSON.stringify({ ...scenario, map: (draw ?? []).reduce(drawOver, scenario.map) });
    }
    const measures = /** @type {MeasureName[]} */ (path[0] === 'measures' ? [path[1]] : []);
    const drills = { text, options: { preset, params: { ...set, ...point }, measures }, runs };
    if (path[0] === 'columns') return follow({ columns: columns(engine, drills, atStep) }, path);
    if (path[0] === 'computingShare') return [computingShare(engine, drills)];
    if (path[0] === 'tracks') return followTracks(path[1], drills, reading);

    const want = path[0] === 'runs' ? 'runs' : 'summary';
    const key = JSON.stringify([drills, want]);
    if (!ensembles.has(key)) ensembles.set(key, perform({ ...drills, want }));
    const result = await ensembles.get(key);
    const values = follow(result, path);
    return mayStall || result?.summary.unfinished === 0 ? values : values.map(() => Number.NaN);
  }

  /**
   * @param {string} name
   * @param {Case} drills
   * @param {Reading} reading
   */
  function followTracks(name, drills, reading) {
    const until = reading.during?.[1];
    const key = JSON.stringify([drills, until]);
    const recording = recordings.get(key) ?? recordTracks(engine, drills, until);
    recordings.set(key, recording);
    return recording.finished || reading.mayStall
      ? readTracks(name, recording, reading)
      : [Number.NaN];
  }

  /**
   * @param {Reading} reading
   * @returns {Promise<number[][]>}
   */
  async function readSeries({ cases, ...whole }) {
    if (cases) {
      const found = await Promise.all(cases.map((one) => readSeries({ ...whole, ...one })));
      return [found.flat(2)];
    }
    const { minus, over, ...reading } = whole;
    const axes = Object.entries(reading.vary ?? {});
    const points = (axes[0]?.[1] ?? [0]).map((_, i) =>
      Object.fromEntries(axes.map(([name, values]) => [name, values[i]])),
    );
    const series = await Promise.all(
      [reading.scenario].flat().map(async (name) => {
        const found = await Promise.all(points.map((point) => readPoint(reading, name, point)));
        const reduce = reading.reduce && REDUCTIONS[reading.reduce];
        const values = reduce?.(found.flat(), axes[0]?.[1] ?? []) ?? found.flat();
        return values.map((value) => value * (reading.times ?? 1));
      }),
    );
    if (!minus && !over) return series;
    const others = broadcast((await readSeries({ ...reading, ...(minus ?? over) })).flat(), series);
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
 * @returns {number[]} With NaN for what is null, or past the end of a list.
 * @throws {RangeError} If the results have no such key, or no number there.
 */
export function follow(node, [step, ...rest]) {
  if (node === undefined || node === null) return [Number.NaN];
  if (step === undefined) {
    const values = [node].flat().map((value) => value ?? Number.NaN);
    if (values.every((value) => typeof value === 'number')) return values;
    throw new RangeError('"read" must lead to a number, or to a list of numbers.');
  }
  return children(node, step).flatMap((child) => follow(child, rest));
}

/**
 * @param {any} node
 * @param {string} step
 * @returns {unknown[]}
 */
function children(node, step) {
  if (step === '*') return Object.values(node);
  const [, from, to] = step.match(/^(\d+):(\d+)$/) ?? [];
  if (from) return Array.from({ length: +to - +from }, (_, i) => node[+from + i]);
  const [, key, wanted] = step.match(/^(\w+)=(.+)$/) ?? [];
  if (key) {
    return wanted.split(',').map((one) => Object.values(node).find((n) => `${n[key]}` === one));
  }
  if (Array.isArray(node) ? /^\d+$/.test(step) : Object.hasOwn(node, step)) return [node[step]];
  const known = Array.isArray(node) ? 'a list' : Object.keys(node).join(', ') || 'nothing';
  throw new RangeError(`"read" asks for "${step}", where the results have ${known}.`);
}

/**
 * @param {string[]} map The first row is the top.
 * @param {Rectangle} rectangle
 */
function drawOver(map, [symbol, x0, y0, x1, y1]) {
  return map.map((row, i) => {
    const y = map.length - 1 - i;
    if (y < y0 || y > y1) return row;
    return row.slice(0, x0) + symbol.repeat(x1 - x0 + 1) + row.slice(x1 + 1);
  });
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
