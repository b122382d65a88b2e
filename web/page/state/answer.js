// Many drills of the open scenario, run in the background after each edit.

/** @import { Ensemble, MeasureName, Report, Scenario } from '../../lib/index.js' */

import { computed, effect, signal, untracked } from '@preact/signals';
import { formatScenario, runEnsemble, SYMBOL } from '../../lib/index.js';
import { engine } from './engine.js';
import { Job } from './job.js';
import { pool } from './pool.js';
import { player } from './run.js';
import { editScenario, report } from './scenario.js';

/**
 * @typedef {Ensemble & { text: string, report: Report, wanted: number, ranOutOfTime: boolean }}
 *   Answer
 */

/** The drills of a large crowd are fewer, so that about `people` walk in all. */
const DRILLS = { least: 5, most: 500, people: 100_000, onRequest: 10_000 };
const PAUSE_MILLISECONDS = 250;
export const MOST_SECONDS = 10;
/** Every batch of drills sends back a sum for each cell. */
const MOST_HEAT_CELLS = 250_000;

export const job = /** @type {Job<Answer | null>} */ (new Job());
/** The last one, which belongs to an earlier scenario unless `isCurrent`. */
export const answer = job.result;
export const pinned = signal(/** @type {Answer | null} */ (null));

/** The seeds always start at 1, so that replaying one of the drills leaves the answer standing. */
export const question = computed(() => {
  const { scenario, errors, people } = report.value;
  if (errors.length > 0 || people === 0) return null;
  return formatScenario(/** @type {Scenario} */ ({ ...scenario, seed: 1 }));
});

export const isCurrent = computed(() => answer.value?.text === question.value);
const runsKnown = computed(() => (isCurrent.value ? (answer.value?.runs.length ?? 0) : 0));
export const canRunMore = computed(() => runsKnown.value < DRILLS.onRequest);
/** Those that the scenario gets unasked, or as many as have been run since. */
export const runsWanted = computed(() => {
  const affordable = Math.min(Math.floor(DRILLS.people / report.value.people), DRILLS.most);
  return Math.max(affordable, DRILLS.least, runsKnown.value);
});

const isHidden = signal(document.hidden);

export function followEdits() {
  document.addEventListener('visibilitychange', () => {
    isHidden.value = document.hidden;
  });
  /** @type {string | null} */
  let asked = null;
  effect(() => {
    const text = question.value;
    if (text !== asked) {
      job.cancel();
      asked = null;
    }
    if (isHidden.value || text === null || text === asked) return;
    asked = text;
    untracked(() => {
      if (!isCurrent.value) ask(text, runsWanted.value, MOST_SECONDS);
    });
  });
}

/** Four times as many as last time, for as long as that takes. */
export function runMore() {
  if (question.value === null) return;
  ask(question.value, Math.min(Math.max(4 * runsKnown.value, DRILLS.least), DRILLS.onRequest));
}

/**
 * The seed becomes the scenario's, so a link or a saved file shows the same drill.
 * @param {number} seed
 */
export function replay(seed) {
  if (seed !== report.value.seed) editScenario({ seed });
  player.value?.seek(0);
  player.value?.play();
}

/**
 * @param {string} text
 * @param {number} runs
 * @param {number} [mostSeconds]
 */
function ask(text, runs, mostSeconds) {
  const about = report.value;
  job.start(async ({ signal, onProgress }) => {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    signal.throwIfAborted();
    let ranOutOfTime = false;
    const giveUp = () => {
      ranOutOfTime = !signal.aborted;
      if (ranOutOfTime) job.stop();
    };
    const deadline = mostSeconds && setTimeout(giveUp, 1000 * mostSeconds);
    const settings = { runs, measures: measuresFor(about), signal, onProgress };
    const ensemble = await runEnsemble(pool, engine, text, settings).finally(() =>
      clearTimeout(deadline),
    );
    // A stop may come before there are more drills than the standing answer has.
    if (ensemble.runs.length <= runsKnown.value) return answer.value;
    return { ...ensemble, text, report: about, wanted: runs, ranOutOfTime };
  });
}

/**
 * @param {Report} about
 * @returns {MeasureName[]}
 */
function measuresFor({ grid, gates, params }) {
  /** @type {MeasureName[]} */
  const names = ['shareTimes', 'headways', 'outflow', 'flow'];
  if (grid && grid.cells.length <= MOST_HEAT_CELLS) names.push('heat');
  if (grid?.cells.includes(SYMBOL.leader)) names.push('leaderDistance', 'gaps', 'orientation');
  if (params.clock === 'speeds') {
    if (names.includes('heat')) names.push('queues');
    if (names.includes('gaps')) names.push('supervision');
  }
  if (gates.length > 0) names.push('occupancy');
  return names;
}
