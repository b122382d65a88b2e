// An executor does one task at a time: in a worker, or in slices on the calling thread.

/** @import { Task, TaskResult } from './index.js' */
/** @import { Problem } from '../types.js' */

import { loadEngine } from '../engine.js';
import { ScenarioError } from '../problems.js';
import { compiledModule, OutOfMemoryError } from '../wasm.js';
import { createTaskRunner } from './tasks.js';
import { startThread } from './threads.js';

/** @typedef {(runsDone: number) => void} Watch Hears from a task that is under way. */

/**
 * @typedef {object} Executor
 * @property {(task: Task, watch?: Watch) => Promise<TaskResult>} perform
 * @property {() => void} end Fails the current task.
 * @property {() => boolean} alive
 */

/** Half a frame at 60 Hz. */
const SLICE_MILLISECONDS = 8;

/** A worker died, and its task with it. The pool stays usable. */
export class WorkerError extends Error {
  /** @param {string} reason */
  constructor(reason) {
    super(
      `A worker died before its drills were done (${reason}). Try again (with fewer jobs on the command line).`,
    );
    this.name = 'WorkerError';
  }
}

/** @returns {Promise<Executor>} Rejects where the host refuses workers. */
export async function startWorkerExecutor() {
  const module = await compiledModule();
  /** @type {{ resolve(result: TaskResult): void, reject(error: Error): void, watch?: Watch } | undefined} */
  let waiting;
  /** @type {WorkerError | undefined} */
  let death;
  /** @type {string | undefined} */
  let lastText;

  const thread = await startThread({
    onMessage({ runsDone, result, error }) {
      if (runsDone) return waiting?.watch?.(runsDone);
      thread.hold(false);
      if (!error) return waiting?.resolve(result);
      const known = revive(error);
      // After a trap, the engine's memory cannot be trusted.
      return known ? waiting?.reject(known) : die(error.message);
    },
    onDeath: die,
  });

  /** @param {string} reason */
  function die(reason) {
    death ??= new WorkerError(reason);
    thread.end();
    waiting?.reject(death);
  }

  /**
   * @param {unknown} message
   * @param {Watch} [watch]
   * @returns {Promise<TaskResult>}
   */
  function ask(message, watch) {
    return new Promise((resolve, reject) => {
      if (death) throw death;
      waiting = { resolve, reject, watch };
      thread.post(message);
      thread.hold(true);
    });
  }

  await ask(module).catch((error) => {
    thread.end();
    throw error;
  });
  return {
    async perform({ text, options, seed, runs, want }, watch) {
      const newText = text === lastText ? undefined : text;
      lastText = undefined;
      const isWatched = Boolean(watch);
      const result = await ask({ text: newText, options, seed, runs, want, isWatched }, watch);
      lastText = text;
      return result;
    },
    end: () => die('it was stopped'),
    alive: () => !death,
  };
}

/** @returns {Promise<Executor>} */
export async function startSlicedExecutor() {
  const runner = createTaskRunner(await loadEngine());
  let alive = true;
  let sliceEnd = 0;
  return {
    async perform(task, watch) {
      const work = runner.perform(task, 'steps');
      for (;;) {
        if (performance.now() >= sliceEnd) {
          await nextTurn();
          sliceEnd = performance.now() + SLICE_MILLISECONDS;
        }
        if (!alive) throw new WorkerError('it was stopped');
        const { done, value } = work.next();
        if (done) return value;
        watch?.(value);
      }
    },
    end() {
      alive = false;
      runner.close();
    },
    alive: () => alive,
  };
}

/** Lets the event loop turn. A timer would do, but a hidden tab gets only one a second. */
export function nextTurn() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/**
 * An error loses its class on the way from another thread.
 * @param {{ name: string, message: string, errors: Problem[] }} error
 */
function revive({ name, message, errors }) {
  if (name === 'ScenarioError') return new ScenarioError(errors);
  if (name === 'OutOfMemoryError') return new OutOfMemoryError();
  return name === 'RangeError' ? new RangeError(message) : undefined;
}
