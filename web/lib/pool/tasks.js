// Does the pool's tasks: at full speed in a worker, or in slices on a thread that must not block.

/** @import { Engine } from '../engine.js' */
/** @import { Task, TaskResult } from './index.js' */
/** @import { Simulation } from '../simulation.js' */
/** @import { RunResult } from '../types.js' */

import { checkWhole } from '../problems.js';

/** A batch's results wait in the engine's memory, which is capped. */
export const LARGEST_BATCH = 500;
/** The time to aim for between two reports of a task's progress. */
const REPORT_MILLISECONDS = 100;

/**
 * Keeps the last task's simulation open, and with it the cached fields.
 * @param {Engine} engine
 */
export function createTaskRunner(engine) {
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
   * @param {'steps' | 'batches'} [pauses] After every step, or often enough to report progress.
   * @returns {Generator<number, TaskResult>} At each pause, how many runs are done.
   */
  function* perform(task, pauses) {
    const sim = open(task);
    const { seed = sim.report.seed, runs: count, want = 'runs' } = task;
    checkWhole('runs', count, 1);
    /** @type {RunResult[]} */
    const runs = [];
    /** @type {Float64Array | undefined} */
    let raw;
    const start = performance.now();
    while (runs.length < count) {
      const next = seed + runs.length;
      if (pauses === 'steps') {
        sim.restart(next);
        do yield runs.length;
        while (sim.step() === 'running');
        runs.push(sim.result());
      } else {
        if (pauses && runs.length > 0) yield runs.length;
        const atPace = (runs.length * REPORT_MILLISECONDS) / (performance.now() - start + 1);
        const size = pauses ? Math.ceil(atPace) || 1 : count;
        runs.push(...sim.runBatch(Math.min(size, LARGEST_BATCH, count - runs.length), next));
      }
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
