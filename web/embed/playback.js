/** @import { Engine, Options, RunResult } from '../lib/index.js' */

import { findRunLength, Player } from '../view/index.js';

/** How long a looping drill shows its outcome. */
const REST_MILLISECONDS = 2000;

/**
 * @typedef {object} Intent What the element and its reader want. It outlives each run.
 * @property {boolean} playing
 * @property {boolean} visible
 * @property {boolean} loop
 * @property {number} speed
 */

/**
 * @typedef {object} Listeners
 * @property {() => void} onChange
 * @property {(result: RunResult) => void} onEnd
 * @property {(error: Error) => void} onError
 */

/** One run in an element. It plays only while that is wanted and can be seen. */
export class Playback {
  /** @type {number | null} In steps, once it is known. */
  length = null;

  #open;
  #intent;
  #listeners;
  #closed = new AbortController();
  #measured = false;
  #ended = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #rest;

  /**
   * @param {Engine} engine
   * @param {string} text
   * @param {Options} options
   * @param {Intent} intent
   * @param {Listeners} listeners
   */
  constructor(engine, text, options, intent, listeners) {
    this.#open = () => engine.open(text, options);
    this.#intent = intent;
    this.#listeners = listeners;
    const { onError } = listeners;
    this.player = new Player(this.#open(), { onChange: () => this.#changed(), onError });
  }

  /** Brings the player into line with the intent. */
  follow() {
    const { player } = this;
    const { playing, visible, speed } = this.#intent;
    clearTimeout(this.#rest);
    player.speed = speed;
    if (playing && visible) player.play();
    else if (player.playing) player.pause();
    if (visible && !this.#measured) this.#measure().catch(this.#listeners.onError);
  }

  close() {
    clearTimeout(this.#rest);
    this.#closed.abort();
    this.player.close();
  }

  async #measure() {
    this.#measured = true;
    const { signal } = this.#closed;
    this.length = await findRunLength(this.#open(), signal);
    if (!signal.aborted) this.#listeners.onChange();
  }

  #changed() {
    if (this.#closed.signal.aborted) return;
    const { ended, frame } = this.player;
    const justEnded = ended && !this.#ended;
    this.#ended = ended;
    if (ended) {
      this.#intent.playing &&= this.#intent.loop;
      clearTimeout(this.#rest);
      if (this.#intent.playing) this.#rest = setTimeout(() => this.follow(), REST_MILLISECONDS);
    }
    this.#listeners.onChange();
    if (justEnded) this.#listeners.onEnd(frame.result);
  }
}
