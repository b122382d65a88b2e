// What long commands share: a pool, a line of progress, and Ctrl-C as a request to stop.

import { createPool, describeTimeLeft } from '../web/lib/index.js';
import { printMessage } from './terminal.js';

/** @import { Control, Pool, Progress } from '../web/lib/index.js' */

/** @typedef {{ update: (progress: Progress) => void, clear: () => void }} ProgressLine */

/** Also the wait before the first line, so that quick work shows none. */
const REDRAW_MILLISECONDS = 250;
const CLEAR_LINE = '\r\x1b[K';

/**
 * Runs some work with a pool and a line of progress.
 * @template T
 * @param {{ jobs?: number }} flags
 * @param {string} unit What the line counts.
 * @param {(pool: Pool, line: ProgressLine) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withPool({ jobs }, unit, work) {
  const pool = createPool({ jobs });
  const line = showProgress(unit);
  try {
    return await work(pool, line);
  } finally {
    line.clear();
    pool.close();
    if (pool.sliced && Number(jobs) > 1) {
      printMessage('warning: no worker thread would start, so --jobs did nothing.');
    }
  }
}

/**
 * The same for drills whose partial results count, so that the first Ctrl-C asks them to stop. A
 * second one ends the process.
 * @template T
 * @param {{ jobs?: number }} flags
 * @param {(pool: Pool, control: Required<Control>) => Promise<T>} work
 * @returns {Promise<T>}
 */
export function withStoppablePool(flags, work) {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = () => controller.abort();
  process.once('SIGINT', stop);
  return withPool(flags, 'drills', (pool, line) =>
    work(pool, { signal, onProgress: line.update }),
  ).finally(() => process.off('SIGINT', stop));
}

/**
 * Shows progress on standard error, if that is a terminal. Call `clear` before printing.
 * @param {string} [unit] What is counted.
 * @param {Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>} [stream]
 * @returns {ProgressLine}
 */
export function showProgress(unit = 'drills', stream = process.stderr) {
  let drawnAt = performance.now();
  let shown = false;
  return {
    update({ done, total, secondsLeft }) {
      if (!stream.isTTY || performance.now() - drawnAt < REDRAW_MILLISECONDS) return;
      const left = secondsLeft === null ? '' : `, ${describeTimeLeft(secondsLeft)}`;
      const line = `${done} of ${total} ${unit} (${Math.floor((100 * done) / total)}%)${left}`;
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
      drawnAt = performance.now();
      shown = true;
    },
    clear() {
      if (shown) stream.write(CLEAR_LINE);
      shown = false;
    },
  };
}
