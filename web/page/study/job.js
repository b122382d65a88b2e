// The one study that is under way or was run last. It goes on while another tab is shown.

/** @import { ComponentType } from 'preact' */
/** @import { Progress } from '../../lib/progress.js' */

import { signal } from '@preact/signals';
import { form } from './form.js';
import { planSensitivity } from './sensitivity-plan.jsx';
import { planSweep } from './sweep-plan.jsx';

/**
 * A study of the scenario as it was when the study began.
 * @typedef {object} Plan
 * @property {string} text Of that scenario.
 * @property {string} command That does the same.
 * @property {string[]} files Those that the command expects to find.
 * @property {(control: Control) => Promise<boolean>} run Goes on from what is finished, and says
 *   whether it came to the end.
 * @property {ComponentType} Results
 */
/** @typedef {{ signal: AbortSignal, onProgress: (progress: Progress) => void }} Control */

export const plan = signal(/** @type {Plan | null} */ (null));
export const state = signal(/** @type {'running' | 'stopped' | 'done'} */ ('done'));
export const progress = signal(/** @type {Progress | null} */ (null));
/** Why the form was refused, or the study broke off. */
export const fault = signal('');

let stopper = new AbortController();
/** Settles once the last run has let go of its plan. */
let ended = Promise.resolve();

/** A form that is refused leaves the last study as it is. */
export async function start() {
  try {
    const next = await (form.value.kind === 'sweep' ? planSweep : planSensitivity)(form.value);
    stop();
    plan.value = next;
    progress.value = null;
    goOn();
  } catch (error) {
    fault.value = /** @type {Error} */ (error).message;
  }
}

export function stop() {
  stopper.abort();
}

export function goOn() {
  const [current, mine] = [plan.value, new AbortController()];
  stopper = mine;
  fault.value = '';
  state.value = 'running';
  /** @param {Progress} now */
  const onProgress = (now) => {
    if (stopper === mine) progress.value = now;
  };
  ended = ended.then(async () => {
    const complete = await current?.run({ signal: mine.signal, onProgress }).catch((error) => {
      if (!mine.signal.aborted) fault.value = error.message;
    });
    if (stopper === mine) state.value = complete ? 'done' : 'stopped';
  });
}
