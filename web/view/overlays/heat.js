/** @import { Grid } from '../../lib/index.js' */
/** @import { Picture, Run } from './index.js' */

import { runInSlices } from '../run-length.js';
import { bandsThrough, largest, shading, ticksAt } from './shading.js';

const COLOURS = {
  light: bandsThrough('#fff8dc', '#fbc768', '#e2703f', '#8f2140'),
  dark: bandsThrough('#2f2738', '#7d3348', '#d1703c', '#fbe08a'),
};

/**
 * For how long each cell is occupied in the whole run.
 * @param {Run} run
 * @returns {Promise<Picture>}
 */
export async function prepareHeat({ open, signal }) {
  const sim = open({ measures: ['heat'] });
  await runInSlices(sim, signal);
  signal.throwIfAborted();
  const { grid, params } = sim.report;
  const heat = /** @type {Float32Array} */ (sim.measures().heat);
  const hottest = largest(heat);
  const seconds = hottest * Number(params.stepSeconds);
  // By the square root, or one teacher standing guard would leave all the queues pale.
  const shares = heat.map((steps) => (steps > 0 ? Math.sqrt(steps / hottest) : Number.NaN));
  return {
    key: {
      title: 'Time occupied, whole drill',
      colours: COLOURS,
      ticks: ticksAt([0, seconds / 4, seconds], 's'),
    },
    drawStill: shading(/** @type {Grid} */ (grid), shares, COLOURS),
  };
}
