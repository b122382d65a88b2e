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
 *   EnsembleResult
 */

/** The drills of a large crowd are fewer, so that about `people` walk in all. */
const DRILLS = { min: 5, max: 500, people: 100_000, onRequest: 10_000 };
const PAUSE_MILLISECONDS = 250;
/** Provisional figures stand at least this long, so that they can be read. */
const REFINE_MILLISECONDS = 400;
export const MAX_SECONDS = 10;
/** Every batch of drills sends back a sum for each cell. */
const MAX_HEAT_CELLS = 250_000;

export const job = /** @type {Job<EnsembleResult | null>} */ (new Job());
/** The last one, which belongs to an earlier scenario unless `isCurrent`. */
export const lastEnsemble = job.result;
export const pinned = signal(/** @type {EnsembleResult | null} */ (null));

/** The seeds always start at 1, so that replaying one of the drills keeps the result current. */
export const ensembleText = computed(() => {
  const { scenario, errors, people } = report.value;
  if (errors.length > 0 || people === 0) return null;
  return formatScenario(/** @type {Scenario} */ ({ ...scenario, seed: 1 }));
});

export const isCurrent = computed(() => lastEnsemble.value?.text === ensembleText.value);
const runsKnown = computed(() => (isCurrent.value ? (lastEnsemble.value?.runs.length ?? 0) : 0));
export const canRunMore = computed(() => runsKnown.value < DRILLS.onRequest);
/** Those that the scenario gets by default. With fewer, the tab never says that a limit is met. */
export const defaultRuns = computed(() => {
  const affordable = Math.min(Math.floor(DRILLS.people / report.value.people), DRILLS.max);
  return Math.max(affordable, DRILLS.min);
});
/** Those, or as many as have been asked for since. */
export const runsWanted = computed(() => {
  const underWay = (job.running.value && job.progress.value?.total) || 0;
  return Math.max(defaultRuns.value, runsKnown.value, underWay);
});

const finishedSoFar = signal(/** @type {RunResult[]} */ ([]));
/** The first drills of those under way, once they outnumber those of the last result. */
export const provisional = computed(() =>
  job.running.value && finishedSoFar.value.length > runsKnown.value ? finishedSoFar.value : null,
);

const isHidden = signal(document.hidden);

export function followEdits() {
  document.addEventListener('visibilitychange', () => {
    isHidden.value = document.hidden;
  });
  /** @type {string | null} */
  let started = null;
  effect(() => {
    const text = ensembleText.value;
    if (text !== started) {
      job.cancel();
      started = null;
    }
    if (isHidden.value || text === null || text === started) return;
    started = text;
    untracked(() => {
      if (!isCurrent.value) startEnsemble(text, defaultRuns.value, MAX_SECONDS);
    });
  });
}

/** Four times as many as last time, for as long as that takes. */
export function runMore() {
  if (ensembleText.value === null) return;
  startEnsemble(
    ensembleText.value,
    Math.min(Math.max(4 * runsKnown.value, defaultRuns.value), DRILLS.onRequest),
  );
}

/**
 * For the report. It gets every drill that the tab has, and the tab gets any that are run for it, so
 * both give the same figures.
 * @param {string} text As `ensembleText` gives it.
 * @param {number} minRuns
 * @param {MeasureName[]} needed
 * @param {Control} control
 * @returns {Promise<EnsembleResult>}
 */
export async function ensembleFor(text, minRuns, needed, control) {
  const about = report.value;
  const runs = Math.max(minRuns, provisional.value?.length ?? runsKnown.value);
  const defaultMeasures = measuresFor(about);
  const isKnown =
    runs === runsKnown.value && needed.every((name) => defaultMeasures.includes(name));
  if (isKnown && lastEnsemble.value) return lastEnsemble.value;
  const measures = [...new Set([...defaultMeasures, ...needed])];
  const ensemble = await runEnsemble(pool, engine, text, { runs, measures, ...control });
  control.signal.throwIfAborted();
  const found = { ...ensemble, text, report: about, wanted: runs, ranOutOfTime: false };
  if (text === ensembleText.value && runs > runsKnown.value) {
    if (runs >= runsWanted.value) job.cancel();
    lastEnsemble.value = found;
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
 * @param {number} [maxSeconds]
 */
function startEnsemble(text, runs, maxSeconds) {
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
    const deadline = maxSeconds && setTimeout(giveUp, 1000 * maxSeconds);
    let refineAt = performance.now() + REFINE_MILLISECONDS;
    const ensemble = await runEnsemble(pool, engine, text, {
      runs,
      measures: measuresFor(about),
      signal,
      onProgress(progress, soFar) {
        onProgress(progress);
        const areFirstFew = finishedSoFar.value.length === 0 && soFar.length >= DRILLS.min;
        if (signal.aborted || (performance.now() < refineAt && !areFirstFew)) return;
        finishedSoFar.value = [...soFar];
        refineAt = performance.now() + REFINE_MILLISECONDS;
      },
    }).finally(() => clearTimeout(deadline));
    // A stop may come before there are more drills than the last result has.
    if (ensemble.runs.length <= runsKnown.value) return lastEnsemble.value;
    return { ...ensemble, text, report: about, wanted: runs, ranOutOfTime };
  });
}

/**
 * @param {Report} about
 * @returns {MeasureName[]}
 */
function measuresFor({ grid, gates, features }) {
  /** @type {MeasureName[]} */
  const names = ['shareTimes', 'headways', 'outflow', 'flow', 'supervision'];
  if (grid && grid.cells.length <= MAX_HEAT_CELLS) names.push('heat');
  if (grid?.cells.includes(SYMBOL.leader)) names.push('leaderDistance', 'gaps', 'orientation');
  if (features.includes('queues') && names.includes('heat')) names.push('queues');
  if (gates.length > 0) names.push('occupancy');
  return names;
}
