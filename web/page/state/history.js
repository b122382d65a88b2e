/** A pause in typing that is longer than this starts a new step. */
const PAUSE_MS = 2000;
/** The oldest steps are dropped beyond this, which is some 250 steps on a 500 x 500 map. */
const MOST_CHARACTERS = 64_000_000;
const MOST_STEPS = 1000;

/** The texts that undo and redo lead to. The present text is the caller's to keep. */
export class History {
  /** @type {string[]} */
  #past = [];
  /** @type {string[]} */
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
   * @param {string} before The text that an edit replaces.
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
    let characters = this.#past.reduce((sum, text) => sum + text.length, 0);
    while (characters > MOST_CHARACTERS || this.#past.length > MOST_STEPS) {
      characters -= this.#past.shift()?.length ?? 0;
    }
  }

  /** @param {string} present */
  undo(present) {
    return this.#travel(present, this.#past, this.#future);
  }

  /** @param {string} present */
  redo(present) {
    return this.#travel(present, this.#future, this.#past);
  }

  /**
   * @param {string} present
   * @param {string[]} ahead
   * @param {string[]} behind
   * @returns {string} The present text, if there is nowhere to go.
   */
  #travel(present, ahead, behind) {
    const text = ahead.pop();
    if (text === undefined) return present;
    behind.push(present);
    this.#lastEdit = undefined;
    return text;
  }
}
