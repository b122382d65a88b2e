/** @import { Simulation } from '../lib/index.js' */

const SLICE_MILLISECONDS = 4;

/**
 * Finds how long a run will be, which a timeline needs from the start. It runs a second simulation
 * of the scenario in slices of time, so that the page stays alive however large the scenario is.
 * @param {Simulation} sim Closed at the end.
 * @param {AbortSignal} signal
 * @returns {Promise<number | null>} In steps, or null if aborted.
 */
export async function findRunLength(sim, signal) {
  try {
    while (!signal.aborted) {
      const deadline = performance.now() + SLICE_MILLISECONDS;
      do {
        if (sim.step() !== 'running') return sim.steps;
      } while (performance.now() < deadline);
      await new Promise((resolve) => setTimeout(resolve));
    }
    return null;
  } finally {
    sim.close();
  }
}
