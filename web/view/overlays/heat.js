// Where people spend their time.

/** @import { OverlaySource } from './index.js' */

import { runInSlices } from '../playback/run-length.js';
import { bandsThrough, maxFinite, shading } from './shading.js';

const COLOURS = {
  light: bandsThrough('#fff8dc', '#fbc768', '#e2703f', '#8f2140'),
  dark: bandsThrough('#2f2738', '#7d3348', '#d1703c', '#fbe08a'),
};

/**
 * For how long each cell is occupied in the whole run.
 * @param {OverlaySource} run
 */
export function prepareHeat(run) {
  return prepareTimes(run, 'heat', 'Time occupied, whole drill');
}

/**
 * For how long people are held up on each cell in the whole run.
 * @param {OverlaySource} run
 */
export function prepareQueues(run) {
  return prepareTimes(run, 'queues', 'Time queued, whole drill');
}

/**
 * @param {OverlaySource} run
 * @param {'heat' | 'queues'} measure The first counts steps, and the second seconds.
 * @param {string} title
 */
async function prepareTimes({ open, signal }, measure, title) {
  const sim = open({ measures: [measure] });
  await runInSlices(sim, signal);
  signal.throwIfAborted();
  const { params } = sim.report;
  const heat = /** @type {Float32Array} */ (sim.measures()[measure]);
  const maxHeat = maxFinite(heat);
  const seconds = maxHeat * (measure === 'heat' ? Number(params.stepSeconds) : 1);
  // By the square root, or one teacher standing guard would leave all the queues pale.
  const shares = heat.map((time) => (time > 0 ? Math.sqrt(time / maxHeat) : Number.NaN));
  const ticks = [0, seconds / 4, seconds];
  return shading(sim.report, shares, { title, colours: COLOURS, ticks, unit: 's' });
}
