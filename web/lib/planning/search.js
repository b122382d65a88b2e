// Rounds of successive halving. Each round races the best plan so far against changes to it.

/** @import { Plan, Script, SearchSpace } from './search-space.js' */
/** @import { Trial } from './trials.js' */

import { meanOf, sumOf } from '../statistics.js';
import { p95Of } from './bootstrap.js';
import { standardPlans } from './strategies.js';
import { everFailed, firstDrills } from './trials.js';

/**
 * @typedef {object} Search
 * @property {SearchSpace} space
 * @property {Trial} own
 * @property {number} limit On `secondsAway`.
 * @property {(count: number) => number} randomBelow
 * @property {(plan: Plan) => Trial | undefined} enter Gives none for one entered before.
 * @property {(plan: Plan) => Trial | undefined} find
 * @property {(trials: Trial[], runs: number) => Promise<boolean>} run False once stopped.
 * @property {() => number} runsLeft
 */

/** The drills that a plan has had after each cut of a round. A third survive each. */
const RUNGS = [2, 5, 12];
const ROUND_RUNS = RUNGS[RUNGS.length - 1];
const ROUND_SIZE = 18;
const FINALISTS = 4;
const FINAL_SHARE = 0.25;
/** The share of the evacuation time that holding a class back must save. */
const HOLD_MUST_SAVE = 0.02;
const RANDOM_RUNS = 12;

/** @param {Trial} trial */
export const meanSecondsAway = ({ drills }) => meanOf(drills.map((drill) => drill.secondsAway));

/** @param {Trial} trial */
export const exposureOf = ({ drills }) => meanOf(drills.map((drill) => drill.exposure));

/**
 * A few drills cannot show a 95th percentile, so it is taken from a normal curve, and from the
 * mean alone while even the spread is unknown.
 * @param {Trial} trial
 */
export function timeOf({ drills }) {
  const times = drills.map(({ seconds }) => seconds);
  const mean = meanOf(times);
  if (times.length < ROUND_RUNS) return mean;
  const squares = sumOf(times.map((time) => (time - mean) ** 2));
  const normal = mean + 1.645 * Math.sqrt(squares / (times.length - 1));
  return times.length < 40 ? normal : (normal + p95Of(times)) / 2;
}

/**
 * Best first, on the first `runs` seeds. A failure on any seed counts.
 * @param {Trial[]} trials
 * @param {number} runs
 * @param {number} limit
 * @param {number} [classWeight] Rewards speeding up a class that is not yet the last one out.
 */
function ranked(trials, runs, limit, classWeight = 0) {
  return trials
    .map((trial) => {
      const shared = firstDrills(trial, runs);
      const classTime = meanOf(
        shared.drills.map((drill) => meanOf(drill.classSeconds) || drill.seconds),
      );
      return {
        trial,
        failed: meanOf(trial.drills.map(({ failed }) => Number(failed))),
        exposed: meanOf(shared.drills.map(({ exposure }) => Number(exposure > 0))),
        excess: Math.max(0, meanSecondsAway(shared) - limit),
        time: timeOf(shared) + classWeight * classTime,
      };
    })
    .sort(
      (a, b) =>
        a.failed - b.failed || a.exposed - b.exposed || a.excess - b.excess || a.time - b.time,
    )
    .map(({ trial }) => trial);
}

/**
 * @param {Search} search
 * @returns {Promise<Trial>} The best so far, if stopped.
 */
export async function searchByHalving(search) {
  const { space, limit, enter, run, runsLeft } = search;
  const reserve = Math.floor(runsLeft() * FINAL_SHARE);
  const classWeight = space.classes.length > 1 ? 0.3 : 0;
  const waiting = standardPlans(space).map(({ plan }) => plan);
  let bestSoFar = [search.own];
  for (;;) {
    // A newcomer costs 2 drills, a third of them 3 more, and a ninth 7 more; rounding up adds some.
    const size = Math.min(ROUND_SIZE, Math.floor((runsLeft() - reserve - 2 * ROUND_RUNS) / 4));
    /** @type {Trial[]} */
    let candidates = [];
    for (let tries = 0; candidates.length < size && tries < 50 * size; tries++) {
      const trial = enter(waiting.shift() ?? mutate(search, bestSoFar[0], tries > 10 * size));
      if (trial) candidates.push(trial);
    }
    if (candidates.length === 0) break;
    for (const runs of RUNGS) {
      if (!(await run(candidates, runs))) return bestSoFar[0];
      if (runs < ROUND_RUNS)
        candidates = ranked(candidates, runs, limit, classWeight).slice(
          0,
          Math.ceil(candidates.length / 3),
        );
    }
    bestSoFar = ranked([...bestSoFar, ...candidates], ROUND_RUNS, limit, classWeight);
  }
  let candidates = ranked(bestSoFar, ROUND_RUNS, limit).slice(0, FINALISTS);
  const held = Math.max(
    ...candidates.map(({ plan }) => plan.filter(({ hold }) => hold > 0).length),
  );
  const kept = Math.min(runsLeft(), held * ROUND_RUNS);
  for (let runs = ROUND_RUNS; candidates.length > 1; ) {
    runs += Math.floor((runsLeft() - kept) / (candidates.length > 2 ? 2 : 1) / candidates.length);
    if (!(await run(candidates, runs))) break;
    candidates = ranked(candidates, runs, limit).slice(0, Math.ceil(candidates.length / 2));
  }
  return withoutIdleHolds(search, candidates[0]);
}

/**
 * Holding back a class that is not the last one out costs the total nothing, so chance can leave
 * such a hold in a plan. No class should stay inside for no gain.
 * @param {Search} search
 * @param {Trial} winner
 */
async function withoutIdleHolds({ limit, enter, find, run, runsLeft }, winner) {
  const allowed = timeOf(firstDrills(winner, ROUND_RUNS)) * (1 + HOLD_MUST_SAVE);
  let best = winner;
  for (const [index, { script, hold }] of winner.plan.entries()) {
    if (hold === 0 || runsLeft() < ROUND_RUNS) continue;
    const plan = best.plan.map((choice, at) => (at === index ? { script, hold: 0 } : choice));
    const trial = enter(plan) ?? find(plan);
    if (!trial || !(await run([trial], ROUND_RUNS))) break;
    const sound = !everFailed(trial) && meanSecondsAway(trial) <= limit;
    if (sound && timeOf(firstDrills(trial, ROUND_RUNS)) <= allowed) best = trial;
  }
  return best;
}

/**
 * The baseline: plans drawn evenly, with the same few drills for each.
 * @param {Search} search
 */
export async function searchAtRandom({ space, own, limit, randomBelow, enter, run, runsLeft }) {
  const size = Math.floor(runsLeft() / RANDOM_RUNS);
  const candidates = [own];
  for (let tries = 0; candidates.length <= size && tries < 50 * size; tries++) {
    const trial = enter(
      space.classes.map(({ scripts }) => ({
        script: randomBelow(scripts.length),
        hold: space.holds[randomBelow(space.holds.length)],
      })),
    );
    if (trial) candidates.push(trial);
  }
  // Where there are few plans, they share out the whole budget.
  const runs = Math.max(
    RANDOM_RUNS,
    Math.floor((runsLeft() + own.drills.length) / candidates.length),
  );
  await run(candidates, runs);
  const tried = candidates.filter(({ drills }) => drills.length >= RANDOM_RUNS);
  return ranked(tried, Math.min(...tried.map(({ drills }) => drills.length)), limit)[0];
}

/**
 * A plan near another: one trait of one or two classes changes, most often of the last class out.
 * @param {Search} search
 * @param {Trial} trial
 * @param {boolean} anywhere Whether the near plans have run out.
 * @returns {Plan}
 */
function mutate({ space, randomBelow }, { plan, drills }, anywhere) {
  const next = plan.map((choice) => ({ ...choice }));
  const { classSeconds } = drills[randomBelow(drills.length)];
  const slowest = classSeconds.indexOf(Math.max(...classSeconds));
  for (let edits = plan.length > 1 ? 1 + randomBelow(2) : 1; edits > 0; edits--) {
    const index = next[slowest] && randomBelow(2) ? slowest : randomBelow(plan.length);
    const { scripts, defaultWay } = space.classes[index];
    const now = next[index].script ? scripts[next[index].script] : { way: defaultWay };
    /** @type {((script: Script) => boolean)[]} */
    const moves = [
      (script) => script.way !== now.way && !script.gather && !script.guard,
      (script) => script.way === now.way && !script.gather && !script.guard,
      (script) => script.way === now.way && script.guard === now.guard,
      (script) => script.way === now.way && script.gather === now.gather,
      () => true,
    ];
    const move = moves[anywhere ? moves.length - 1 : randomBelow(moves.length + 1)];
    const near = move ? scripts.flatMap((script, at) => (move(script) ? [at] : [])) : [];
    if (near.length > 0) next[index].script = near[randomBelow(near.length)];
    else if (!move) next[index].hold = space.holds[randomBelow(space.holds.length)];
  }
  return next;
}
