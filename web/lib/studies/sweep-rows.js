// The results in a sweep's rows. Their names are a stored format: add to them, and rename none.

/** @import { TaskResult } from '../pool/index.js' */
/** @import { ParamValue, RunResult } from '../types.js' */

import { gateColumns, runColumns } from '../csv.js';
import { isFinished, meanOf } from '../statistics.js';

/** @typedef {Record<string, ParamValue | null>} Row */

const STATISTICS = /** @type {const} */ (['mean', 'sd', 'min', 'p50', 'p95', 'max']);
const TIMES = /** @type {const} */ (['seconds', 'steps']);

/**
 * @param {'run' | 'point'} per
 * @param {string[]} gates
 * @returns {string[]} The first is `seed`, which so marks the end of the parameters in a header.
 */
export function resultColumns(per, gates) {
  if (per === 'run') return runColumns(gates);
  return [
    ...['seed', 'runs', 'unfinished'],
    ...TIMES.flatMap((time) => STATISTICS.map((name) => `${time}.${name}`)),
    ...['J_stac', 'J_lin.slope', 'J_lin.min', 'J_lin.max', 'J_method'],
    ...['window.J_stac', 'window.J_lin.slope', 'window.J_lin.min', 'window.J_lin.max'],
    ...gateColumns(gates),
  ];
}

/**
 * @param {TaskResult} result
 * @param {string[]} gates
 * @returns {(ParamValue | null)[]} In the order of `resultColumns`, from `unfinished` on.
 */
export function pointValues({ summary, measures, runs = [] }, gates) {
  const flow = measures?.flow;
  /** @param {import('../types.js').FlowStretch | null} [of] */
  const stretch = (of) => (of ? [of.stationary, of.slope, of.min, of.max] : Array(4).fill(null));
  return [
    summary.unfinished,
    ...TIMES.flatMap((time) => STATISTICS.map((name) => summary[time][name])),
    ...stretch(flow),
    flow?.method ?? null,
    ...stretch(flow?.window),
    ...gates.flatMap((gate) => [gateMean(runs, gate, 'count'), gateMean(runs, gate, 'flow')]),
  ];
}

/**
 * @param {RunResult[]} runs
 * @param {string} gate
 * @param {'count' | 'flow'} key
 */
function gateMean(runs, gate, key) {
  const values = runs.filter(isFinished).flatMap((run) => run.gates[gate]?.[key] ?? []);
  return values.length > 0 ? meanOf(values) : null;
}
