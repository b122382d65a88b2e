/** @import { Engine, Options, ParamValue } from '../lib/index.js' */
/** @import { PlaybackSettings } from './playback.js' */

import { loadEngine } from '../lib/engine.js';
import { createLink } from '../lib/links.js';
import { describeProblem, ScenarioError } from '../lib/problems.js';
import { otherEngineNote } from '../lib/scenario-file.js';
import { attributeNotes } from './attributes.js';
import { create } from './dom.js';
import { DrillView } from './drill-view.js';
import { Playback } from './playback.js';
import { createSliders, markUnused, usableValues } from './sliders.js';
import { readSource } from './source.js';

const MAX_ERRORS = 3;

/**
 * One scenario in an element, from loading to removal. It has an engine of its own, because wasm
 * memory never shrinks: only dropping an instance gives it back.
 */
export class Drill {
  #host;
  #settings;
  #view;
  #closed = new AbortController();
  #dark = matchMedia('(prefers-color-scheme: dark)');
  /** @type {{ engine: Engine, text: string, file?: string } | undefined} */
  #loaded;
  /** @type {Playback | undefined} */
  #playback;
  /** @type {Record<string, ParamValue>} What the reader has set with the sliders. */
  #params = {};
  /** @type {(string | undefined)[]} About the attributes and the file. */
  #notes;
  /** Until the reader pauses, a change of a slider plays the drill anew, even after its end. */
  #replays;

  /**
   * @param {HTMLElement} host
   * @param {ShadowRoot} shadow
   * @param {PlaybackSettings} settings
   */
  constructor(host, shadow, settings) {
    this.#host = host;
    this.#settings = settings;
    this.#replays = settings.playing;
    this.#view = new DrillView(
      {
        toggle: () => this.setPlaying(!settings.playing),
        restart: () => this.restart(),
        seek: (step) => {
          this.setPlaying(false);
          this.#playback?.player.seek(step);
        },
        setSpeed: (speed) => {
          settings.speed = speed;
          this.refresh();
        },
      },
      settings.speed,
    );
    shadow.append(this.#view.root);
    const { signal } = this.#closed;
    this.#dark.addEventListener('change', () => this.#draw(), { signal });
    this.#notes = attributeNotes(host);
    this.#showNotes();
    this.#draw();
    this.#load().catch((error) => this.#fail(error));
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.#settings.playing = this.#replays = playing;
    this.refresh();
  }

  restart() {
    this.#playback?.player.seek(0);
    this.setPlaying(this.#replays);
  }

  /** Follows a change of the settings or of the theme. */
  refresh() {
    this.#playback?.follow();
    this.#draw();
  }

  close() {
    this.#closed.abort();
    this.#stop();
    this.#view.close();
    this.#loaded = undefined;
  }

  async #load() {
    const { signal } = this.#closed;
    const engine = await loadEngine().catch(({ message }) => {
      throw new Error(
        "firedrill could not start its engine. A page's Content Security Policy must allow " +
          `'wasm-unsafe-eval'. The browser says: ${message}`,
      );
    });
    const { text, note, file } = await readSource(this.#host, engine.limits.textBytes, signal);
    if (signal.aborted) return;
    this.#loaded = { engine, text, file };
    this.#notes.push(note, otherEngineNote(text, engine.version));
    this.#showNotes();
    const report = this.#start();
    if (!report) return;

    const names = this.#host.getAttribute('sliders')?.match(/[^\s,]+/g) ?? [];
    const sliders = createSliders(names, engine, report, (name, value) => {
      const wanted = { ...this.#params, [name]: value };
      const params = usableValues(engine, text, wanted);
      const [error] = engine.check(text, { params }).errors;
      this.#showNotes(error && `That change was not made: ${error.message}`);
      if (error) return false;
      this.#params = wanted;
      this.#settings.playing = this.#replays;
      this.#start(params);
      return true;
    });
    this.#view.sliders.append(...sliders);
    markUnused(this.#view.sliders, report);
  }

  /** @param {string} [refusal] Of the reader's last change. */
  #showNotes(refusal) {
    this.#view.showNote([...this.#notes, refusal].filter(Boolean).join(' '));
  }

  /**
   * Starts a run, and returns its report unless it could not.
   * @param {Record<string, ParamValue>} params
   */
  #start(params = {}) {
    if (!this.#loaded) return undefined;
    const { engine, text } = this.#loaded;
    this.#stop();
    try {
      const options = { params, ...this.#seed() };
      const playback = new Playback(engine, text, options, this.#settings, {
        onChange: () => this.#draw(),
        onEnd: (detail) =>
          this.#host.dispatchEvent(new CustomEvent('ended', { detail, bubbles: true })),
        onError: (error) => this.#fail(error),
      });
      this.#playback = playback;
      this.#view.showScenario(playback.player.report);
      markUnused(this.#view.sliders, playback.player.report);
      this.refresh();
      this.#linkEditor(playback).catch((error) => this.#fail(error));
      return playback.player.report;
    } catch (error) {
      this.#fail(/** @type {Error} */ (error));
      return undefined;
    }
  }

  #stop() {
    this.#playback?.close();
    this.#playback = undefined;
  }

  /** @returns {Options} */
  #seed() {
    const seed = this.#host.getAttribute('seed')?.trim();
    if (!seed) return {};
    if (Number.isFinite(Number(seed))) return { seed: Number(seed) };
    throw new Error(`seed: "${seed}" is not a number.`);
  }

  /** @param {Playback} playback */
  async #linkEditor(playback) {
    const page = this.#host.getAttribute('page');
    if (!page) return;
    const link = create('a', { href: page });
    if (!/^(https?|file):$/.test(link.protocol)) {
      throw new Error(`page: "${page}" is not the address of a web page.`);
    }
    const address = await createLink(JSON.stringify(playback.player.report.scenario), link.href);
    if (playback === this.#playback) this.#view.linkEditor(address);
  }

  #draw() {
    const chosen = this.#host.getAttribute('theme')?.toLowerCase();
    const dark = chosen === 'dark' || (chosen !== 'light' && this.#dark.matches);
    this.#view.root.classList.toggle('dark', dark);
    if (!this.#playback) return;
    this.#view.draw(this.#playback, this.#settings.playing, dark ? 'dark' : 'light');
  }

  /** @param {Error} error */
  #fail(error) {
    if (this.#closed.signal.aborted) return;
    this.#stop();
    this.#settings.playing = false;
    const file = this.#loaded?.file;
    const lines =
      error instanceof ScenarioError
        ? error.errors.slice(0, MAX_ERRORS).map((problem) => describeProblem(problem, file))
        : [error.message];
    this.#view.showError(lines.join('\n'));
    this.#host.dispatchEvent(new CustomEvent('error', { detail: error }));
  }
}
