// Does the pool's tasks: at full speed in a worker, or in slices on a thread that must stay awake.

/** @import { Engine } from '../engine.js' */
/** @import { Task, TaskResult } from './index.js' */
/** @import { Simulation } from '../simulation.js' */
/** @import { RunResult } from '../types.js' */

import { checkWhole } from '../problems.js';

/** A batch's results wait in the engine's memory, which is capped. */
export const LARGEST_BATCH = 500;

/**
 * Keeps the last task's simulation open, and with it the cached fields.
 * @param {Engine} engine
 */
export function createDesk(engine) {
  /** @type {{ text: string, settings: string, sim: Simulation } | undefined} */
  let current;

  function close() {
    current?.sim.close();
    current = undefined;
  }

  /** @param {Task} task */
  function open({ text, options = {} }) {
    const settings = JSON.stringify(options);
    if (!current || current.text !== text || current.settings !== settings) {
      close();
      current = { text, settings, sim: engine.open(text, options) };
    }
    return current.sim;
  }

  /**
   * @param {Task} task
   * @param {boolean} stepwise Whether to pause after every step.
   * @returns {Generator<void, TaskResult>}
   */
  function* perform(task, stepwise) {
    const sim = open(task);
    const { seed = sim.report.seed, runs: count, want = 'runs' } = task;
    checkWhole('runs', count, 1);
    /** @type {RunResult[]} */
    const runs = [];
    /** @type {Float64Array | undefined} */
    let raw;
    while (runs.length < count) {
      const next = seed + runs.length;
      if (stepwise) {
        sim.restart(next);
        do yield;
        while (sim.step() === 'running');
        runs.push(sim.result());
      } else runs.push(...sim.runBatch(Math.min(LARGEST_BATCH, count - runs.length), next));
      if (!task.options?.measures?.length) continue;
      if (raw) sim.addMeasures(raw);
      raw = sim.rawMeasures();
    }
    return {
      ...(want !== 'summary' && { runs }),
      summary: engine.summarise(runs),
      ...(raw && { raw }),
      ...(raw && want !== 'batch' && { measures: sim.measures() }),
    };
  }

  return { perform, close };
}
