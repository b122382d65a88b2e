/** @import { Engine, Options, RunResult } from '../lib/index.js' */

import { findRunLength, Player } from '../view/index.js';

/** How long a looping drill shows its outcome. */
const LOOP_PAUSE_MILLISECONDS = 2000;

/**
 * @typedef {object} PlaybackSettings What the element and its reader want. It outlives each run.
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
  #settings;
  #listeners;
  #closed = new AbortController();
  #measured = false;
  #ended = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #loopTimer;

  /**
   * @param {Engine} engine
   * @param {string} text
   * @param {Options} options
   * @param {PlaybackSettings} settings
   * @param {Listeners} listeners
   */
  constructor(engine, text, options, settings, listeners) {
    this.#open = () => engine.open(text, options);
    this.#settings = settings;
    this.#listeners = listeners;
    const { onError } = listeners;
    this.player = new Player(this.#open(), { onChange: () => this.#changed(), onError });
  }

  /** Brings the player into line with the settings. */
  follow() {
    const { player } = this;
    const { playing, visible, speed } = this.#settings;
    clearTimeout(this.#loopTimer);
    player.speed = speed;
    if (playing && visible) player.play();
    else if (player.playing) player.pause();
    if (visible && !this.#measured) this.#measure().catch(this.#listeners.onError);
  }

  close() {
    clearTimeout(this.#loopTimer);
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
      this.#settings.playing &&= this.#settings.loop;
      clearTimeout(this.#loopTimer);
      if (this.#settings.playing)
        this.#loopTimer = setTimeout(() => this.follow(), LOOP_PAUSE_MILLISECONDS);
    }
    this.#listeners.onChange();
    if (justEnded) this.#listeners.onEnd(frame.result);
  }
}
