/** @import { PlaybackSettings } from './playback.js' */

import { allowsMotion } from '../view/index.js';
import { whyUnsupported } from '../view/support.js';
import { create } from './dom.js';
import { Drill } from './drill.js';
import styles from './styles.css';

/** A change of one of these loads the scenario again. */
const LOADING_ATTRIBUTES = ['src', 'seed', 'sliders', 'page'];
const NEEDS = {
  'constructed style sheets': () => new CSSStyleSheet().replaceSync,
  'container queries': () => CSS.supports('height', '1cqw'),
};

/** `<fire-drill>`: ties a drill to the element's attributes, and to its place in the document. */
export class FireDrill extends HTMLElement {
  static observedAttributes = [...LOADING_ATTRIBUTES, 'autoplay', 'loop', 'theme'];

  #shadow = this.attachShadow({ mode: 'open' });
  /** @type {PlaybackSettings} */
  #settings = { playing: false, visible: false, loop: false, speed: 1 };
  /** @type {Drill | undefined} */
  #drill;
  /** @type {{ disconnect(): void }[]} */
  #observers = [];
  #stale = false;

  /** Also true while it waits to be scrolled into view. */
  get playing() {
    return this.#settings.playing;
  }

  /** At the end of the drill, it starts again. */
  play() {
    this.#setPlaying(true);
  }

  pause() {
    this.#setPlaying(false);
  }

  restart() {
    this.#drill?.restart();
  }

  connectedCallback() {
    const reason = whyUnsupported(NEEDS);
    if (reason) {
      this.#shadow.textContent = '';
      this.#shadow.appendChild(create('p', { role: 'alert' }, reason));
      return;
    }
    this.#adoptStyles();
    this.#openOrCloseSoon();
  }

  disconnectedCallback() {
    if (this.#drill) this.#openOrCloseSoon();
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} value
   */
  attributeChangedCallback(name, before, value) {
    if (value === before) return;
    if (name === 'loop') this.#settings.loop = value !== null;
    else if (name === 'autoplay') this.#setPlaying(this.#autoplays());
    else if (name === 'theme') this.#drill?.refresh();
    else this.#reload();
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#settings.playing = playing;
    this.#drill?.setPlaying(playing);
  }

  #autoplays() {
    return this.hasAttribute('autoplay') && allowsMotion();
  }

  /** A constructed sheet needs no 'unsafe-inline'. It is lost on a move to another document. */
  #adoptStyles() {
    const view = this.ownerDocument.defaultView;
    if (!view || this.#shadow.adoptedStyleSheets.length > 0) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styles);
    this.#shadow.adoptedStyleSheets = [sheet];
  }

  #reload() {
    if (!this.#drill) return;
    this.#stale = true;
    this.#settings.playing ||= this.#autoplays();
    this.#openOrCloseSoon();
  }

  /** A move is a removal and an insertion, so nothing is freed until the script is through. */
  #openOrCloseSoon() {
    queueMicrotask(() => {
      if (this.#stale || !this.isConnected) this.#close();
      if (!this.#drill && this.isConnected) this.#open();
    });
  }

  #open() {
    this.#drill = new Drill(this, this.#shadow, this.#settings);
    const visibility = new IntersectionObserver((entries) => {
      this.#settings.visible = entries[entries.length - 1].isIntersecting;
      this.#drill?.refresh();
    });
    visibility.observe(this);
    const content = new MutationObserver(() => {
      // While the page is parsed, the drill is still waiting for these children.
      if (!this.getAttribute('src') && this.ownerDocument.readyState !== 'loading') this.#reload();
    });
    content.observe(this, { childList: true, characterData: true, subtree: true });
    this.#observers = [visibility, content];
  }

  #close() {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    this.#drill?.close();
    this.#drill = undefined;
    this.#settings.visible = this.#stale = false;
  }
}
