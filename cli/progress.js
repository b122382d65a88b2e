// What long commands share: a line of progress, and Ctrl-C as a request to stop.

import { describeTimeLeft } from '../web/lib/index.js';

/** @import { Progress } from '../web/lib/index.js' */

/** Also the wait before the first line, so that quick work shows none. */
const REDRAW_MILLISECONDS = 250;
const CLEAR_LINE = '\r\x1b[K';

/**
 * Shows progress on standard error, if that is a terminal. Call `clear` before printing.
 * @param {string} [unit] What is counted.
 * @param {Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>} [stream]
 */
export function showProgress(unit = 'drills', stream = process.stderr) {
  let drawnAt = performance.now();
  let shown = false;
  return {
    /** @param {Progress} progress */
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

/**
 * Does some work that the first Ctrl-C asks to stop. A second one ends the process.
 * @template T
 * @param {(signal: AbortSignal) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function untilInterrupted(work) {
  const controller = new AbortController();
  const stop = () => controller.abort();
  process.once('SIGINT', stop);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', stop);
  }
}
