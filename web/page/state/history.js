/** @typedef {{ text: string, picture?: import('./draft-store.js').Placement }} State */

/** A pause in typing that is longer than this starts a new step. */
const PAUSE_MS = 2000;
/** The oldest steps are dropped beyond this, which is some 250 steps on a 500 x 500 map. */
const MAX_CHARACTERS = 64_000_000;
const MAX_STEPS = 1000;

/** The states that undo and redo lead to. The present one is the caller's to keep. */
export class History {
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];
  /** @type {{ coalesce: string | undefined, timeMs: number } | undefined} */
  #lastEdit;

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {State} before What an edit replaces.
   * @param {number} timeMs
   * @param {string} [coalesce] Edits in quick succession with the same word are one step.
   */
  record(before, timeMs, coalesce) {
    const last = this.#lastEdit;
    const continues = coalesce && last?.coalesce === coalesce && timeMs - last.timeMs <= PAUSE_MS;
    this.#lastEdit = { coalesce, timeMs };
    this.#future = [];
    if (continues) return;

    this.#past.push(before);
    let characters = this.#past.reduce((sum, { text }) => sum + text.length, 0);
    while (characters > MAX_CHARACTERS || this.#past.length > MAX_STEPS) {
      characters -= this.#past.shift()?.text.length ?? 0;
    }
  }

  /** @param {State} present */
  undo(present) {
    return this.#travel(present, this.#past, this.#future);
  }

  /** @param {State} present */
  redo(present) {
    return this.#travel(present, this.#future, this.#past);
  }

  /**
   * @param {State} present
   * @param {State[]} ahead
   * @param {State[]} behind
   * @returns {State} The present one, if there is nowhere to go.
   */
  #travel(present, ahead, behind) {
    const state = ahead.pop();
    if (!state) return present;
    behind.push(present);
    this.#lastEdit = undefined;
    return state;
  }
}
