// Cuts an ensemble into batches for the pool, and joins their results.

/** @import { Engine } from './engine.js' */
/** @import { Pool, Task } from './pool/index.js' */
/** @import { Progress } from './progress.js' */
/** @import { Ensemble, Options, RunResult } from './types.js' */

import { LARGEST_BATCH } from './pool/tasks.js';
import { checkWhole, ScenarioError } from './problems.js';
import { trackProgress } from './progress.js';

/** The time to aim for between two batches: messages cost little, and a stop loses little. */
const BATCH_MILLISECONDS = 20;

/**
 * What `engine.run` gives, from a pool. If stopped, it gives the runs before the first unfinished
 * batch, perhaps none: keeping later ones too would favour the short drills.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {string} text
 * @param {Options & { runs?: number, signal?: AbortSignal,
 *   onProgress?: (progress: Progress, runsSoFar: RunResult[]) => void }} [settings]
 * @returns {Promise<Ensemble>}
 * @throws {ScenarioError | import('./pool/executors.js').WorkerError}
 */
export async function runEnsemble(pool, engine, text, settings = {}) {
  const { runs: total = 1, signal, onProgress, ...options } = settings;
  checkWhole('runs', total, 1);
  const sums = options.measures?.length ? engine.open(text, options) : undefined;
  const { errors, seed, people } = sums?.report ?? engine.check(text, options);
  if (errors.length > 0) throw new ScenarioError(errors);

  /** @type {RunResult[]} */
  const runs = [];
  const progress = trackProgress(total);
  const start = performance.now();

  /** @returns {Generator<Task>} */
  function* batches() {
    for (let given = 0; given < total; ) {
      const atPace = (runs.length * BATCH_MILLISECONDS) / (performance.now() - start + 1);
      // Batches shrink towards the end, so that the workers finish together.
      const size = Math.ceil(Math.min(atPace, LARGEST_BATCH, (total - given) / 8)) || 1;
      yield { text, options, seed: seed + given, runs: size, want: 'batch' };
      given += size;
    }
  }

  try {
    sums?.clearMeasures();
    onProgress?.(progress(0), runs);
    for await (const batch of pool.run(batches(), { signal })) {
      runs.push(...(batch.runs ?? []));
      if (batch.raw) sums?.addMeasures(batch.raw);
      onProgress?.(progress(runs.length), runs);
    }
    const ensemble = { people, runs, summary: engine.summarise(runs) };
    return sums && runs.length > 0 ? { ...ensemble, measures: sums.measures() } : ensemble;
  } finally {
    sums?.close();
  }
}
