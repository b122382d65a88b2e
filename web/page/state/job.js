/** @import { Control as LibraryControl, Progress } from '../../lib/index.js' */

import { batch, signal } from '@preact/signals';
import { describeFault } from './problem-words.js';

/** @typedef {Required<LibraryControl>} Control */

/**
 * Long work on the pool, of which only the latest counts.
 * @template Result
 */
export class Job {
  running = signal(false);
  stopping = signal(false);
  progress = signal(/** @type {Progress | null} */ (null));
  /** Work that fails leaves the last one standing. */
  result = signal(/** @type {Result | null} */ (null));
  fault = signal('');
  /** @type {AbortController | undefined} */
  #stopper;

  /**
   * @param {(control: Control) => Promise<Result>} work
   * @returns {Promise<Result | undefined>} Nothing if it failed or was replaced.
   */
  async start(work) {
    this.#stopper?.abort();
    const mine = new AbortController();
    this.#stopper = mine;
    batch(() => {
      this.running.value = true;
      this.stopping.value = false;
      this.progress.value = null;
      this.fault.value = '';
    });
    try {
      const result = await work({
        signal: mine.signal,
        onProgress: (progress) => {
          if (this.#stopper === mine) this.progress.value = progress;
        },
      });
      if (this.#stopper !== mine) return undefined;
      this.result.value = result;
      return result;
    } catch (error) {
      const fault = /** @type {Error} */ (error);
      if (this.#stopper === mine && fault.name !== 'AbortError') {
        this.fault.value = describeFault(fault);
      }
      return undefined;
    } finally {
      if (this.#stopper === mine) this.running.value = false;
    }
  }

  /** Asks the work to end, with whatever it has found. */
  stop() {
    this.stopping.value = true;
    this.#stopper?.abort();
  }

  /** Ends the work, and drops what it has found. */
  cancel() {
    this.#stopper?.abort();
    this.#stopper = undefined;
    this.running.value = false;
    this.fault.value = '';
  }
}
