// Many drills of the open scenario, run in the background after each edit.

/** @import { Ensemble, MeasureName, Report, RunResult, Scenario } from '../../lib/index.js' */
/** @import { Control } from './job.js' */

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
/** Provisional figures stand at least this long, so that they can be read. */
const REFINE_MILLISECONDS = 400;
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
/** Those that the scenario gets unasked. On fewer, the tab calls no limit met. */
export const usualRuns = computed(() => {
  const affordable = Math.min(Math.floor(DRILLS.people / report.value.people), DRILLS.most);
  return Math.max(affordable, DRILLS.least);
});
/** Those, or as many as have been asked for since. */
export const runsWanted = computed(() => {
  const underWay = (job.running.value && job.progress.value?.total) || 0;
  return Math.max(usualRuns.value, runsKnown.value, underWay);
});

const finishedSoFar = signal(/** @type {RunResult[]} */ ([]));
/** The first drills of those under way, once they say more than the answer does. */
export const provisional = computed(() =>
  job.running.value && finishedSoFar.value.length > runsKnown.value ? finishedSoFar.value : null,
);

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
      if (!isCurrent.value) ask(text, usualRuns.value, MOST_SECONDS);
    });
  });
}

/** Four times as many as last time, for as long as that takes. */
export function runMore() {
  if (question.value === null) return;
  ask(question.value, Math.min(Math.max(4 * runsKnown.value, usualRuns.value), DRILLS.onRequest));
}

/**
 * For the report. It gets every drill that the tab has, and the tab gets any that are run for it, so
 * both give the same figures.
 * @param {string} text The question.
 * @param {number} leastRuns
 * @param {MeasureName[]} needed
 * @param {Control} control
 * @returns {Promise<Answer>}
 */
export async function answerFor(text, leastRuns, needed, control) {
  const about = report.value;
  const runs = Math.max(leastRuns, provisional.value?.length ?? runsKnown.value);
  const usual = measuresFor(about);
  const isKnown = runs === runsKnown.value && needed.every((name) => usual.includes(name));
  if (isKnown && answer.value) return answer.value;
  const measures = [...new Set([...usual, ...needed])];
  const ensemble = await runEnsemble(pool, engine, text, { runs, measures, ...control });
  control.signal.throwIfAborted();
  const found = { ...ensemble, text, report: about, wanted: runs, ranOutOfTime: false };
  if (text === question.value && runs > runsKnown.value) {
    if (runs >= runsWanted.value) job.cancel();
    answer.value = found;
  }
  return found;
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
  finishedSoFar.value = [];
  job.start(async ({ signal, onProgress }) => {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    signal.throwIfAborted();
    let ranOutOfTime = false;
    const giveUp = () => {
      ranOutOfTime = !signal.aborted;
      if (ranOutOfTime) job.stop();
    };
    const deadline = mostSeconds && setTimeout(giveUp, 1000 * mostSeconds);
    let refineAt = performance.now() + REFINE_MILLISECONDS;
    const ensemble = await runEnsemble(pool, engine, text, {
      runs,
      measures: measuresFor(about),
      signal,
      onProgress(progress, soFar) {
        onProgress(progress);
        const areFirstFew = finishedSoFar.value.length === 0 && soFar.length >= DRILLS.least;
        if (signal.aborted || (performance.now() < refineAt && !areFirstFew)) return;
        finishedSoFar.value = [...soFar];
        refineAt = performance.now() + REFINE_MILLISECONDS;
      },
    }).finally(() => clearTimeout(deadline));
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
  const names = ['shareTimes', 'headways', 'outflow', 'flow', 'supervision'];
  if (grid && grid.cells.length <= MOST_HEAT_CELLS) names.push('heat');
  if (grid?.cells.includes(SYMBOL.leader)) names.push('leaderDistance', 'gaps', 'orientation');
  if (params.clock === 'speeds' && names.includes('heat')) names.push('queues');
  if (gates.length > 0) names.push('occupancy');
  return names;
}
