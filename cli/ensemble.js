// Runs an ensemble in batches, here or on worker threads. A run depends on its seed alone, so the
// result is the same however the batches fall.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { OutOfMemoryError } from '../web/lib/index.js';

/** @import { Options, RunResult, Simulation } from '../web/lib/index.js' */

/** @typedef {{ seed: number, runs: number }} Batch */

/** A batch's results wait in the engine's memory, which is capped. */
const LARGEST_BATCH = 500;
/** With several each, the workers finish at about the same time. */
const BATCHES_PER_JOB = 8;

/**
 * @param {Simulation} sim
 * @param {Batch} all
 * @returns {RunResult[]}
 */
export function runHere(sim, all) {
  return split(all, LARGEST_BATCH).flatMap(({ runs, seed }) => sim.runBatch(runs, seed));
}

/**
 * @param {{ text: string, options: Options }} scenario One that opens without errors.
 * @param {Batch} all
 * @param {number} jobs
 * @returns {Promise<RunResult[]>}
 */
export async function runOnWorkers(scenario, all, jobs) {
  const size = Math.min(LARGEST_BATCH, Math.ceil(all.runs / (jobs * BATCHES_PER_JOB)));
  const batches = split(all, size);
  const queue = batches.entries();
  /** @type {RunResult[][]} */
  const results = [];

  /** @param {Worker} worker */
  async function keepBusy(worker) {
    for (const [index, batch] of queue) {
      worker.postMessage(batch);
      [results[index]] = await once(worker, 'message');
    }
  }

  const script = new URL('./ensemble-worker.js', import.meta.url);
  const workers = batches.slice(0, jobs).map(() => new Worker(script, { workerData: scenario }));
  try {
    await Promise.all(workers.map(keepBusy));
    return results.flat();
  } catch (error) {
    // An error keeps its name, but not its class, on the way from another thread.
    throw /** @type {Error} */ (error).name === 'OutOfMemoryError' ? new OutOfMemoryError() : error;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/**
 * @param {Batch} all
 * @param {number} size
 * @returns {Batch[]}
 */
function split({ seed, runs }, size) {
  return Array.from({ length: Math.ceil(runs / size) }, (_, index) => ({
    seed: seed + index * size,
    runs: Math.min(size, runs - index * size),
  }));
}
