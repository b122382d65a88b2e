// Runs a command's ensembles on the pool, with progress, until they are done or Ctrl-C is pressed.

import { runEnsemble, trackProgress } from '../web/lib/index.js';
import { sumOf } from '../web/lib/statistics.js';
import { EXIT } from './exit-status.js';
import { withStoppablePool } from './progress.js';
import { printMessage } from './terminal.js';

/** @import { Engine, Ensemble, Options } from '../web/lib/index.js' */

/**
 * The scenarios share the workers, so that after a stop each has some runs. Sets the exit status.
 * @param {Engine} engine
 * @param {{ text: string, options: Options }[]} scenarios Ones that open without errors.
 * @param {{ runs: number, jobs?: number }} flags
 * @returns {Promise<Ensemble[]>} What is finished of each.
 */
export async function runEnsembles(engine, scenarios, { runs, jobs }) {
  const total = runs * scenarios.length;
  const progress = trackProgress(total);
  const counts = scenarios.map(() => 0);
  const finished = () => sumOf(counts);

  const ensembles = await withStoppablePool({ jobs }, (pool, { signal, onProgress }) =>
    Promise.all(
      scenarios.map(({ text, options }, index) =>
        runEnsemble(pool, engine, text, {
          ...options,
          runs,
          signal,
          onProgress({ done }) {
            counts[index] = done;
            onProgress(progress(finished()));
          },
        }),
      ),
    ),
  );

  if (finished() < total) {
    printMessage(`Stopped after ${finished()} of ${total} drills.`);
    process.exitCode = EXIT.interrupted;
  } else if (ensembles.some(({ summary }) => summary.unfinished > 0)) {
    process.exitCode = EXIT.leftInside;
  }
  return ensembles;
}
