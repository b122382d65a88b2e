/** @import { Report } from '../lib/index.js' */
/** @import { Theme } from '../view/palette.js' */
/** @import { Playback } from './playback.js' */

import { describeOutcome, formatClock, formatCount } from '../lib/wording.js';
import { Renderer } from '../view/index.js';
import { create, setIcon, setText } from './dom.js';

const SPEEDS = [0.5, 1, 2, 4, 16, 64];
const PLAY = 'M8 5.5v13l10.5-6.5z';
const PAUSE = 'M7.5 6h2v12h-2zM14.5 6h2v12h-2z';
const RESTART = 'M5 5v4.5h4.5M5.3 9.3a7.3 7.3 0 1 1-.2 4.7';

/**
 * @typedef {object} Actions
 * @property {() => void} toggle
 * @property {() => void} restart
 * @property {(step: number) => void} seek
 * @property {(speed: number) => void} setSpeed
 */

/** All that an element shows. It listens to no wheel and no touch, so the host page scrolls. */
export class DrillView {
  sliders = create('div', { class: 'sliders' });

  #canvas = create('canvas', { role: 'img', 'aria-label': 'A plan of the building' });
  #renderer = new Renderer(this.#canvas);
  #outcome = create('p', { class: 'outcome', role: 'status' });
  #error = create('p', { class: 'error', role: 'alert' });
  #note = create('p', { class: 'note', 'aria-live': 'polite' });
  #play = create('button', { class: 'play' });
  #timeline = create('input', { class: 'timeline full', type: 'range', 'aria-label': 'Timeline' });
  #clock = create('span', { class: 'clock full' });
  #editor = create('a', { target: '_blank', rel: 'noopener', hidden: '' }, 'Open in the editor');

  /**
   * @param {Actions} actions
   * @param {number} speed
   */
  constructor({ toggle, restart, seek, setSpeed }, speed) {
    const again = create('button', { class: 'full' });
    const options = SPEEDS.map((value) => create('option', { value }, `${value}×`));
    const speeds = create('select', { class: 'full', 'aria-label': 'Speed' }, ...options);
    setIcon(again, 'Restart', RESTART);
    speeds.value = `${speed}`;
    again.onclick = restart;
    speeds.onchange = () => setSpeed(Number(speeds.value));
    this.#play.onclick = toggle;
    this.#timeline.oninput = () => seek(this.#timeline.valueAsNumber);

    const controls = [this.#play, again, this.#timeline, speeds, this.#clock, this.#editor];
    this.root = create(
      'div',
      { class: 'face idle' },
      create('div', { class: 'stage' }, this.#canvas, this.#outcome, this.#error),
      create('div', { class: 'bar' }, ...controls),
      this.sliders,
      this.#note,
    );
  }

  /** @param {Report} report Of a run that is about to be drawn. */
  showScenario({ title, grid }) {
    const subject = 'A plan of the building and the people in it';
    this.#canvas.setAttribute('aria-label', title ? `${title}. ${subject}` : subject);
    // A Content Security Policy forbids style attributes in markup, but not this.
    this.root.style.setProperty('--columns', `${grid?.width}`);
    this.root.style.setProperty('--rows', `${grid?.height}`);
    this.root.classList.remove('idle');
    setText(this.#error, '');
  }

  /**
   * @param {Playback} playback
   * @param {boolean} playing
   * @param {Theme} theme
   */
  draw({ player, length }, playing, theme) {
    const { report, frame, ended, step, seconds } = player;
    this.#renderer.draw({ ...player.scene, theme });

    const { evacuated } = frame.result;
    const time = formatClock(seconds);
    setIcon(this.#play, playing ? 'Pause' : 'Play', playing ? PAUSE : PLAY);
    setText(this.#outcome, ended ? describeOutcome(frame.result) : '');
    setText(
      this.#clock,
      `${time} · ${formatCount(evacuated)} of ${formatCount(report.people)} out`,
    );
    this.#timeline.max = `${length ?? step}`;
    this.#timeline.value = `${step}`;
    this.#timeline.setAttribute('aria-valuetext', time);
    this.#timeline.setAttribute('aria-busy', `${length === null}`);
  }

  /** @param {string} message */
  showError(message) {
    this.root.classList.add('idle');
    setText(this.#outcome, '');
    setText(this.#error, message);
  }

  /** @param {string} note */
  showNote(note) {
    setText(this.#note, note);
  }

  /** @param {string} address */
  linkEditor(address) {
    this.#editor.hidden = false;
    this.#editor.href = address;
  }

  close() {
    this.#renderer.close();
    this.root.remove();
  }
}
