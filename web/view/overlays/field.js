/** @import { Grid } from '../../lib/index.js' */
/** @import { Picture, Run } from './index.js' */

import { bandsThrough, largest, shading, ticksAt } from './shading.js';

const COLOURS = {
  light: bandsThrough('#fbf7d5', '#dcc3e0', '#9b7fc7'),
  dark: bandsThrough('#7d6a9e', '#463a6b', '#1c1a33'),
};

/** @type {Record<string, string>} By the parameter `field`. */
const TITLES = {
  walking: 'Walk to the nearest exit',
  straight: 'Straight line to the nearest exit',
  funnel: 'Funnel to the exit',
};

/**
 * The static field: how far each cell is, on foot, from an exit or from where a class is heading.
 * @param {Run} run
 * @returns {Picture}
 */
export function prepareField({ sim, group }) {
  const { grid, params } = sim.report;
  const cells = sim.field(group);
  const farthest = largest(cells) || 1;
  const metres = farthest * Number(params.cellMetres);
  const shares = cells.map((distance) => distance / farthest);
  return {
    key: {
      title: group < 0 ? TITLES[String(params.field)] : 'Walk to where the class is heading',
      colours: COLOURS,
      ticks: ticksAt([0, metres / 2, metres], 'm'),
    },
    drawStill: shading(/** @type {Grid} */ (grid), shares, COLOURS),
  };
}
