/** @import { Grid } from '../../lib/index.js' */
/** @import { Picture, Run } from './index.js' */

import { bandsThrough, largest, shading, ticksAt } from './shading.js';

const COLOURS = {
  light: bandsThrough('#fbfbe3', '#bfe3d0', '#6fb0c9'),
  dark: bandsThrough('#3f7a7d', '#274a63', '#161d33'),
};

/**
 * Evac Sim's field as it now stands: the way to an exit, plus the cost of the people there.
 * @param {Run} run
 * @returns {Picture}
 */
export function prepareCost({ sim }) {
  const costs = sim.field();
  const dearest = largest(costs) || 1;
  const shares = costs.map((cost) => cost / dearest);
  return {
    key: {
      title: 'Cost of the way out, now',
      colours: COLOURS,
      ticks: ticksAt([0, dearest / 2, dearest], ''),
    },
    drawStill: shading(/** @type {Grid} */ (sim.report.grid), shares, COLOURS),
  };
}
