// The one study that is under way or was run last. It goes on while another tab is shown.

/** @import { ReadonlySignal } from '@preact/signals' */
/** @import { ComponentType } from 'preact' */
/** @import { Problem } from '../../lib/index.js' */
/** @import { Control } from '../state/job.js' */

import { computed, signal } from '@preact/signals';
import { PointError } from '../../lib/studies/sweep.js';
import { Job } from '../state/job.js';
import { describeFault, describeOnPage } from '../state/problem-words.js';
import { valuesInWords } from './factors.js';
import { form } from './form.js';
import { planSensitivity } from './sensitivity-plan.jsx';
import { planSweep } from './sweep-plan.jsx';
import { takeTypedNames } from './values.js';

/**
 * A study of the scenario as it was when the study began.
 * @typedef {object} Plan
 * @property {string} text Of that scenario.
 * @property {string} command That does the same.
 * @property {string[]} files Those that the command expects to find.
 * @property {ReadonlySignal<Problem[]>} warnings About any of its points.
 * @property {(control: Control) => Promise<boolean>} run Goes on from what is finished, and says
 *   whether it came to the end.
 * @property {ComponentType} Results
 */

export const plan = signal(/** @type {Plan | null} */ (null));
const job = /** @type {Job<boolean | undefined>} */ (new Job());
/** The fault says why the form was refused, or the study broke off. */
export const { progress, fault } = job;
export const state = computed(() => {
  if (job.running.value) return 'running';
  return job.result.value ? 'done' : 'stopped';
});

/** @type {Promise<unknown>} Settles once the last run has let go of its plan. */
let ended = Promise.resolve();

/** A form that is refused leaves the last study as it is. */
export async function start() {
  try {
    takeTypedNames();
    const next = await (form.value.kind === 'sweep' ? planSweep : planSensitivity)(form.value);
    plan.value = next;
    progress.value = null;
    resume();
  } catch (error) {
    fault.value =
      error instanceof PointError
        ? describePoint(error)
        : describeFault(/** @type {Error} */ (error));
  }
}

/** @param {PointError} error */
function describePoint({ point: { values, report } }) {
  const { kind, others } = form.value;
  const where = [
    ...(kind === 'sweep' && others.length > 0 ? [`“${report.title || 'Untitled'}”`] : []),
    ...valuesInWords(values),
  ];
  return `No drill can run with ${where.join(' and ')}.\n${describeOnPage(report.errors[0], report)}`;
}

export function stop() {
  job.stop();
}

export function resume() {
  const [current, last, soFar] = [plan.value, ended, progress.value];
  ended = job.start((control) => last.then(() => current?.run(control)));
  job.result.value = false;
  progress.value = soFar;
}
