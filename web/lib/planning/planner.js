// Searches for a better plan, then judges the one winner on seeds that the search never saw.

/** @import { Engine } from '../engine.js' */
/** @import { Pool } from '../pool/index.js' */
/** @import { Options, Problem } from '../types.js' */
/** @import { Plan } from './search-space.js' */
/** @import { Control } from '../progress.js' */
/** @import { Judged, Trial } from './trials.js' */

import { checkWhole } from '../problems.js';
import { trackProgress } from '../progress.js';
import { warningsOf } from '../results/warnings.js';
import { createRandom, estimate, p95Of } from './bootstrap.js';
import { exposureOf, meanSecondsAway, searchAtRandom, searchByHalving, timeOf } from './search.js';
import { ownPlan, planSpace } from './search-space.js';
import { OWN_NAME } from './strategies.js';
import { createTrial, everFailed, firstDrills, runTrials, summariseTrial } from './trials.js';

/**
 * @typedef {object} PlanSettings
 * @property {number} [budget] The most drills to run, the judging included.
 * @property {number} [seed] By default, the scenario's.
 * @property {number} [straggleLimit] On `secondsAway`. By default, 5 s above the user's script.
 * @property {'halving' | 'random'} [method]
 * @property {Options} [options]
 */

/**
 * @typedef {object} PlanResult
 * @property {Judged} original
 * @property {Judged} best The original, unless `improved`.
 * @property {boolean} improved
 * @property {'failures' | 'exposure' | 'straggling' | 'time' | null} reason In what it is better.
 * @property {{ seconds: number, low: number, high: number }} gain Off the 95th percentile. Zero
 *   unless `improved`, or if the original never finished.
 * @property {Judged[]} tradeOffs Quickest first; each straggles less than the one before.
 * @property {number} straggleLimit
 * @property {number} runsUsed
 * @property {boolean} stopped
 * @property {Problem[]} warnings The scenario's, with people who have no way out first.
 */

export const LEAST_BUDGET = 200;
export const DEFAULT_BUDGET = 2000;
const FIRST_RUNS = 12;
const MIN_JUDGING_RUNS = 30;
const STRAGGLE_SLACK_SECONDS = 5;

/**
 * A stop ends the search at once, but its best plan still gets a short judging.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {string} text
 * @param {PlanSettings} [settings]
 * @param {Control} [control]
 * @returns {Promise<PlanResult>}
 */
export async function planDrill(pool, engine, text, settings = {}, { signal, onProgress } = {}) {
  const { budget = DEFAULT_BUDGET, straggleLimit, options } = settings;
  checkWhole('budget', budget, LEAST_BUDGET);
  if (straggleLimit !== undefined && !(straggleLimit >= 0)) {
    throw new RangeError(`straggleLimit must be 0 or more seconds, and not ${straggleLimit}.`);
  }
  const space = await planSpace(engine, text, { ...options, seed: settings.seed ?? options?.seed });
  const { seed } = space.report;
  const judgingRuns = Math.max(MIN_JUDGING_RUNS, Math.min(1000, Math.floor(budget / 10)));
  const otherRuns = Math.floor(judgingRuns / 2);
  const progress = trackProgress(budget);
  let runsUsed = 0;
  /** @param {number} count */
  const onRuns = (count) => {
    runsUsed += count;
    onProgress?.(progress(runsUsed));
  };

  /** @type {Map<string, Trial>} */
  const entered = new Map();
  /** @param {Plan} plan */
  function enter(plan) {
    const key = JSON.stringify(plan);
    if (entered.has(key)) return undefined;
    entered.set(key, createTrial(space, plan));
    return entered.get(key);
  }
  /** @param {Plan} plan */
  const find = (plan) => entered.get(JSON.stringify(plan));
  /** @type {(trials: Trial[], runs: number) => Promise<boolean>} */
  const run = async (trials, runs) => {
    await runTrials(pool, trials, { runs, seed, signal, onRuns });
    return trials.every(({ drills }) => drills.length >= runs);
  };

  const own = /** @type {Trial} */ (enter(ownPlan(space)));
  const started = await run([own], FIRST_RUNS);
  const limit = straggleLimit ?? (meanSecondsAway(own) || 0) + STRAGGLE_SLACK_SECONDS;
  const runsLeft = () => budget - 2 * judgingRuns - 2 * otherRuns - runsUsed;
  const search = settings.method === 'random' ? searchAtRandom : searchByHalving;
  const randomBelow = createRandom(seed);
  const winner = started
    ? await search({ space, own, limit, randomBelow, enter, find, run, runsLeft })
    : own;

  /** @type {(trial: Trial, name: string) => Trial} */
  const withoutDrills = (trial, name) => ({ ...trial, name, drills: [] });
  const before = withoutDrills(own, OWN_NAME);
  const after = winner === own ? before : withoutDrills(winner, 'Best plan');
  const pair = [...new Set([before, after])];
  const others = alternatives([...entered.values()], winner)
    .filter(({ trial }) => trial !== own)
    .map(({ trial, name }) => withoutDrills(trial, name));
  // No trial can have had as many drills as the budget.
  const fresh = { seed: seed + budget, onRuns };
  await runTrials(pool, pair, { ...fresh, runs: MIN_JUDGING_RUNS });
  await runTrials(pool, pair, { ...fresh, runs: judgingRuns, signal });
  await runTrials(pool, others, { ...fresh, runs: otherRuns, signal });
  const shared = Math.min(before.drills.length, after.drills.length);
  for (const { drills } of pair) drills.length = shared;

  const [original, challenger] = [summariseTrial(before), summariseTrial(after)];
  const gain = gainOf(before, after);
  /** @type {PlanResult['reason']} */
  let reason = null;
  if (after !== before && challenger.failures === 0 && meanSecondsAway(after) <= limit) {
    if (original.failures > 0) reason = 'failures';
    else if (exposureOf(after) > exposureOf(before)) reason = null;
    else if (original.exposed > 0 && challenger.exposed === 0) reason = 'exposure';
    else if (gain.low > 0) reason = 'time';
    else if (straggleLimit !== undefined && meanSecondsAway(before) > limit) reason = 'straggling';
  }
  const best = reason ? challenger : original;
  const judgedOthers = others
    .filter(({ drills }) => drills.length === otherRuns)
    .map(summariseTrial);
  return {
    original,
    best,
    improved: reason !== null,
    reason,
    gain: reason ? gain : { seconds: 0, low: 0, high: 0 },
    tradeOffs: paretoFront([best, original, ...judgedOthers]),
    straggleLimit: limit,
    runsUsed,
    stopped: Boolean(signal?.aborted),
    warnings: warningsOf(space.report),
  };
}

/**
 * The quickest plan that straggles more than the winner, and the one that straggles least.
 * @param {Trial[]} trials
 * @param {Trial} winner
 */
function alternatives(trials, winner) {
  /** @param {Trial} trial */
  const early = (trial) => firstDrills(trial, 2);
  const rows = trials
    .filter((trial) => trial.drills.length >= 2 && !everFailed(trial))
    .map((trial) => ({ trial, time: timeOf(early(trial)), away: meanSecondsAway(early(trial)) }))
    .sort((a, b) => a.time - b.time);
  const [time, away] = [timeOf(early(winner)), meanSecondsAway(early(winner))];
  const quicker = rows.find((row) => row.time < time && row.away > away);
  const closer = rows.filter((row) => row.away < away).sort((a, b) => a.away - b.away)[0];
  return [
    ...(quicker ? [{ trial: quicker.trial, name: 'Looser supervision' }] : []),
    ...(closer ? [{ trial: closer.trial, name: 'Closer supervision' }] : []),
  ];
}

/**
 * Resamples seeds, so that what the two plans share on a seed cancels.
 * @param {Trial} before
 * @param {Trial} after
 */
function gainOf(before, after) {
  const pairs = before.drills
    .map((drill, index) => [drill, after.drills[index]])
    .filter((drills) => !drills.some(({ failed }) => failed));
  const { value, low, high } = estimate(
    pairs,
    (sample) => p95Of(sample.map(([a]) => a.seconds)) - p95Of(sample.map(([, b]) => b.seconds)),
  );
  return { seconds: value ?? 0, low: low ?? 0, high: high ?? 0 };
}

/** @param {Judged[]} plans */
function paretoFront(plans) {
  let min = Infinity;
  return plans
    .filter(({ failures }) => failures === 0)
    .sort((a, b) => Number(a.p95.value) - Number(b.p95.value))
    .filter(({ secondsAway }) => {
      const closer = Number(secondsAway.value) < min;
      if (closer) min = Number(secondsAway.value);
      return closer;
    });
}
