// One pool for browsers and Node. A run depends on its seed alone and results come in the order of
// their tasks, so nothing depends on the number of jobs.

/** @import { Executor, Watch } from './executors.js' */
/** @import { Measures, Options, RunResult, Summary } from '../types.js' */

import { checkWhole } from '../problems.js';
import { startSlicedExecutor, startWorkerExecutor } from './executors.js';
import { countCores } from './threads.js';

/**
 * @typedef {object} Task
 * @property {string} text
 * @property {Options} [options]
 * @property {number} [seed] Of the first run. By default, the scenario's.
 * @property {number} runs
 * @property {'runs' | 'summary' | 'batch'} [want] `summary` leaves out `runs`, and `batch` leaves
 *   out `measures`, for those who add up `raw`.
 */

/**
 * @typedef {object} TaskResult
 * @property {RunResult[]} [runs]
 * @property {Summary} summary
 * @property {Measures} [measures] If the options ask for any.
 * @property {Float64Array} [raw] The same, for `addMeasures`.
 */

/**
 * @typedef {object} Pool
 * @property {(tasks: Iterable<Task>, control?: { signal?: AbortSignal,
 *   onRuns?: (done: number) => void }) => AsyncGenerator<TaskResult, void>} run Gives results in the
 *   order of the tasks. Once stopped, it ends quietly before the first unfinished task. Several
 *   calls may share the pool. `onRuns` counts the runs that are done, in unfinished tasks too.
 * @property {() => void} close Stops every run and ends the workers.
 * @property {boolean} sliced Whether the host refused workers, so that the calling thread works.
 */

/**
 * @typedef {object} QueuedTask
 * @property {Task} task
 * @property {number} turn Its place in the queue.
 * @property {(outcome: Outcome) => void} settle
 * @property {Watch} [watch]
 * @property {boolean} [dropped]
 * @property {() => void} [interrupt] Set while an executor has it.
 */

/** @typedef {{ result?: TaskResult, error?: unknown }} Outcome Empty for a dropped task. */

/** Enough that one slow task seldom leaves the other workers idle. */
const TASKS_AHEAD_PER_JOB = 8;
/** A worker that finishes a dropped task this soon is spared, and keeps its cached fields. */
const GRACE_MILLISECONDS = 150;

/**
 * Workers start when there is work for them.
 * @param {{ jobs?: number }} [settings] By default, a job for each core.
 * @returns {Pool}
 */
export function createPool({ jobs } = {}) {
  if (jobs !== undefined) checkWhole('jobs', jobs, 1);
  /** @type {QueuedTask[]} */
  let queue = [];
  /** @type {Executor[]} */
  const idle = [];
  /** @type {Set<() => void>} One for each run in progress. */
  const stoppers = new Set();
  let limit = jobs ?? 0;
  let busy = 0;
  let turns = 0;
  let sliced = false;
  let closed = false;

  function dispatch() {
    while (queue.length > 0 && busy < limit) void serve(/** @type {QueuedTask} */ (queue.shift()));
  }

  /** @param {QueuedTask} queued */
  async function serve(queued) {
    busy++;
    /** @type {Executor | undefined} */
    let executor;
    /** @type {ReturnType<typeof setTimeout> | undefined} */
    let timer;
    try {
      executor = await takeExecutor();
      if (queued.dropped) return;
      if (!executor) {
        queue = [...queue, queued].sort((a, b) => a.turn - b.turn);
        return;
      }
      const { end } = executor;
      queued.interrupt = () => {
        timer = setTimeout(end, closed ? 0 : GRACE_MILLISECONDS);
      };
      queued.settle({ result: await executor.perform(queued.task, queued.watch) });
    } catch (error) {
      queued.settle({ error });
    } finally {
      clearTimeout(timer);
      queued.interrupt = undefined;
      if (closed) executor?.end();
      else if (executor) idle.push(executor);
      busy--;
      dispatch();
    }
  }

  /** @returns {Promise<Executor | undefined>} None if a worker is refused. The pool shrinks. */
  async function takeExecutor() {
    for (let executor = idle.pop(); executor; executor = idle.pop())
      if (executor.alive()) return executor;
    if (sliced) return startSlicedExecutor();
    return startWorkerExecutor().catch(() => {
      const others = busy - 1 + idle.length;
      limit = Math.max(1, others);
      sliced = others === 0;
      return undefined;
    });
  }

  /** @type {Pool['run']} */
  async function* run(tasks, { signal, onRuns } = {}) {
    if (closed) throw new Error('This pool is closed.');
    if (limit === 0) {
      const cores = await countCores();
      limit ||= cores;
    }
    /** @type {{ queued: QueuedTask, outcome: Promise<Outcome> }[]} */
    const ahead = [];
    let stopped = closed || Boolean(signal?.aborted);
    const stop = () => {
      if (stopped) return;
      stopped = true;
      for (const { queued } of ahead) {
        queued.dropped = true;
        queued.settle({});
        queued.interrupt?.();
      }
      queue = queue.filter(({ dropped }) => !dropped);
    };

    let runsDone = 0;
    /** @returns {Watch} For one task. */
    function watchTask() {
      let counted = 0;
      return (done) => {
        if (stopped || done === counted) return;
        runsDone += done - counted;
        counted = done;
        onRuns?.(runsDone);
      };
    }

    /** @param {Task} task */
    function submit(task) {
      if (typeof task.text !== 'string') throw new TypeError("A task's text must be a string.");
      /** @type {QueuedTask} */
      const queued = { task, turn: turns++, watch: onRuns && watchTask(), settle() {} };
      const outcome = new Promise((resolve) => {
        queued.settle = resolve;
      });
      ahead.push({ queued, outcome });
      queue.push(queued);
      dispatch();
    }

    const source = tasks[Symbol.iterator]();
    stoppers.add(stop);
    signal?.addEventListener('abort', stop);
    try {
      for (;;) {
        while (!stopped && ahead.length < limit * TASKS_AHEAD_PER_JOB) {
          const next = source.next();
          if (next.done) break;
          submit(next.value);
        }
        const { result, error } = (await ahead[0]?.outcome) ?? {};
        if (error) throw error;
        if (!result) return;
        const [{ queued }] = ahead.splice(0, 1);
        queued.watch?.(queued.task.runs);
        yield result;
      }
    } finally {
      stop();
      stoppers.delete(stop);
      signal?.removeEventListener('abort', stop);
      source.return?.();
    }
  }

  return {
    run,
    close() {
      closed = true;
      for (const stop of stoppers) stop();
      for (const executor of idle.splice(0)) executor.end();
    },
    get sliced() {
      return sliced;
    },
  };
}
