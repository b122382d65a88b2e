/** @import { Simulation } from '../../lib/index.js' */

const SLICE_MILLISECONDS = 4;

/**
 * Finds how long a run will be, which a timeline needs from the start.
 * @param {Simulation} sim A second one of the scenario. It is closed at the end.
 * @param {AbortSignal} signal
 * @returns {Promise<number | null>} In steps, or null if aborted.
 */
export async function findRunLength(sim, signal) {
  try {
    await runInSlices(sim, signal);
    return signal.aborted ? null : sim.steps;
  } finally {
    sim.close();
  }
}

/**
 * Runs to the end, or until aborted, in slices of time, so that the page stays alive however large
 * the scenario is.
 * @param {Simulation} sim
 * @param {AbortSignal} signal
 * @param {() => void} [afterStep]
 */
export async function runInSlices(sim, signal, afterStep) {
  while (!signal.aborted) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    do {
      const status = sim.step();
      afterStep?.();
      if (status !== 'running') return;
    } while (performance.now() < deadline);
    await new Promise((resolve) => setTimeout(resolve));
  }
}
