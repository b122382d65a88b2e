// The usual ways of leading a class out, written for any scenario and ranked.

/** @import { Engine } from '../engine.js' */
/** @import { Pool } from '../pool/index.js' */
/** @import { Control } from '../progress.js' */
/** @import { Options } from '../types.js' */
/** @import { Script, SearchSpace } from './search-space.js' */
/** @import { Judged } from './trials.js' */

import { checkWhole } from '../problems.js';
import { trackProgress } from '../progress.js';
import { ownPlan, planSpace } from './search-space.js';
import { createTrial, firstDrills, runTrials, summariseTrial } from './trials.js';

export const OWN_NAME = 'Your script';

/** @type {Record<string, (script: Script) => unknown>} */
const STRATEGIES = {
  'Straight out': ({ gather, guard, mode }) => !gather && !guard && mode === 'front',
  'Gather first': ({ gather, guard, mode }) => gather && !guard && mode === 'front',
  'Lead from the back': ({ gather, guard, mode }) => !gather && !guard && mode === 'back',
  'Guard the door': ({ gather, guard }) => !gather && guard?.label.endsWith('door'),
  'Guard the corner': ({ gather, guard }) => !gather && guard?.label === 'corner',
  'Guard the stair head': ({ gather, guard }) => !gather && guard?.label === 'stair head',
};

/**
 * Classes keep their exits. One with no such place on its way goes straight out, and a strategy
 * that suits no class is left out.
 * @param {SearchSpace} space
 */
export function standardPlans({ classes }) {
  /** @param {(script: Script) => unknown} fits */
  const find = (fits) =>
    classes.map(({ scripts, defaultWay }) =>
      scripts.findIndex((script) => script.way === defaultWay && fits(script)),
    );
  const straight = find(STRATEGIES['Straight out']);
  return Object.entries(STRATEGIES).flatMap(([name, fits]) => {
    const found = find(fits);
    const plan = found.map((at, index) => ({
      script: at < 0 ? Math.max(0, straight[index]) : at,
      hold: 0,
    }));
    return found.some((at) => at >= 0) ? [{ name, plan }] : [];
  });
}

/**
 * The user's script and the usual strategies, on the same seeds. If stopped, it gives what the
 * seeds that all have finished show, or nothing.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {string} text
 * @param {{ runs?: number, options?: Options }} [settings] `runs` is for each strategy.
 * @param {Control} [control]
 * @returns {Promise<Judged[]>} By failures, then by exposure, then by the 95th percentile.
 */
export async function rankStrategies(pool, engine, text, settings = {}, control = {}) {
  const { runs = 200, options } = settings;
  checkWhole('runs', runs, 1);
  const space = await planSpace(engine, text, options);
  const trials = [{ name: OWN_NAME, plan: ownPlan(space) }, ...standardPlans(space)].map(
    ({ name, plan }) => createTrial(space, plan, name),
  );
  const progress = trackProgress(runs * trials.length);
  let done = 0;
  await runTrials(pool, trials, {
    runs,
    seed: space.report.seed,
    signal: control.signal,
    onRuns(count) {
      done += count;
      control.onProgress?.(progress(done));
    },
  });
  const shared = Math.min(...trials.map(({ drills }) => drills.length));
  if (shared === 0) return [];
  return trials
    .map((trial) => summariseTrial(firstDrills(trial, shared)))
    .sort(
      (a, b) =>
        a.failures - b.failures || a.exposed - b.exposed || (a.p95.value ?? 0) - (b.p95.value ?? 0),
    );
}
