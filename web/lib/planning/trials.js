// Runs plans on the pool, every plan on the same seeds, and keeps count of the runs.

/** @import { Pool } from '../pool/index.js' */
/** @import { Options, RunResult } from '../types.js' */
/** @import { Estimate } from './bootstrap.js' */
/** @import { Plan, SearchSpace } from './search-space.js' */
/** @import { Advice } from './write-plan.js' */

import { isFinished, meanOf } from '../statistics.js';
import { estimate, p95Of } from './bootstrap.js';
import { writePlan } from './write-plan.js';

/**
 * @typedef {object} Drill
 * @property {boolean} failed
 * @property {number} exposure Person-seconds in closed areas.
 * @property {number} seconds
 * @property {number[]} classSeconds Empty where the engine gives none.
 * @property {number} secondsAway Of the class that straggled most.
 * @property {number} maxMetres
 */

/** @typedef {{ name: string, plan: Plan, text: string, advice: Advice[], drills: Drill[] }} Trial */

/**
 * @typedef {object} Judged
 * @property {string} name
 * @property {string} text A whole scenario.
 * @property {Advice[]} advice
 * @property {number} runs
 * @property {number} failures The drills that left someone inside. They have no time.
 * @property {number} exposed The drills in which someone was in a closed area. They are no pass.
 * @property {Estimate} p95
 * @property {Estimate} mean
 * @property {Estimate} secondsAway Of the class that straggled most.
 * @property {number} maxMetres The farthest that a child got from the teacher, in a mean drill.
 */

const BATCH_RUNS = 10;
/** @type {Options} */
const OPTIONS = { measures: ['supervision'] };

/** @type {(space: SearchSpace, plan: Plan, name?: string) => Trial} */
export const createTrial = (space, plan, name = '') => ({
  name,
  plan,
  ...writePlan(space, plan),
  drills: [],
});

/** @type {(trial: Trial, runs: number) => Trial} As it stood after so many drills. */
export const firstDrills = (trial, runs) => ({ ...trial, drills: trial.drills.slice(0, runs) });

/** @param {Trial} trial */
export const everFailed = ({ drills }) => drills.some(({ failed }) => failed);

/**
 * Brings each trial up to a number of drills. Drill i has the seed `seed + i`.
 * @param {Pool} pool
 * @param {Trial[]} trials
 * @param {{ runs: number, seed: number, signal?: AbortSignal,
 *   onRuns: (count: number) => void }} settings
 */
export async function runTrials(pool, trials, { runs, seed, signal, onRuns }) {
  const batches = trials.flatMap((trial) => {
    const own = [];
    for (let from = trial.drills.length; from < runs; from += BATCH_RUNS) own.push({ trial, from });
    return own;
  });
  // In turns, so that after a stop every trial has about as many drills.
  batches.sort((a, b) => a.from - b.from);
  const tasks = batches.map(({ trial, from }) => ({
    text: trial.text,
    options: OPTIONS,
    seed: seed + from,
    runs: Math.min(BATCH_RUNS, runs - from),
  }));
  let done = 0;
  for await (const { runs: results = [] } of pool.run(tasks, { signal })) {
    batches[done++].trial.drills.push(...results.map(drillOf));
    onRuns(results.length);
  }
}

/**
 * @param {RunResult} run
 * @returns {Drill}
 */
function drillOf(run) {
  const { seconds, classes = [], supervision = [] } = run;
  return {
    failed: !isFinished(run),
    exposure: run.exposure?.personSeconds ?? 0,
    seconds,
    classSeconds: classes.map((own) => own.seconds ?? seconds),
    secondsAway: Math.max(0, ...supervision.map((own) => own.secondsAway)),
    maxMetres: Math.max(0, ...supervision.map((own) => own.maxMetres)),
  };
}

/**
 * @param {Trial} trial
 * @returns {Judged}
 */
export function summariseTrial({ name, text, advice, drills }) {
  const times = drills.filter(({ failed }) => !failed).map(({ seconds }) => seconds);
  return {
    name,
    text,
    advice,
    runs: drills.length,
    failures: drills.length - times.length,
    exposed: drills.filter(({ exposure }) => exposure > 0).length,
    p95: estimate(times, p95Of),
    mean: estimate(times, meanOf),
    secondsAway: estimate(
      drills.map((drill) => drill.secondsAway),
      meanOf,
    ),
    maxMetres: meanOf(drills.map((drill) => drill.maxMetres)) || 0,
  };
}
