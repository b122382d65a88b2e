// The fields that people follow.

/** @import { OverlaySource } from './index.js' */

import { cellMetresOf, toMetres } from '../../lib/units.js';
import { bandsThrough, maxFinite, shading } from './shading.js';

const DISTANCE_COLOURS = {
  light: bandsThrough('#fbf7d5', '#dcc3e0', '#9b7fc7'),
  dark: bandsThrough('#7d6a9e', '#463a6b', '#1c1a33'),
};
const COST_COLOURS = {
  light: bandsThrough('#fbfbe3', '#bfe3d0', '#6fb0c9'),
  dark: bandsThrough('#3f7a7d', '#274a63', '#161d33'),
};

/** @type {Record<string, string>} By the parameter `field`. */
const TITLES = {
  walking: 'Walk to the nearest exit',
  straight: 'Straight line to the nearest exit',
  funnel: 'Funnel to the exit',
};

/**
 * The static field: how far each cell is, on foot, from an exit or from where a class is heading.
 * @param {OverlaySource} run
 */
export function prepareField({ sim, group }) {
  const { params } = sim.report;
  const cells = sim.field(group);
  const farthest = maxFinite(cells) || 1;
  const metres = toMetres(farthest, cellMetresOf(sim.report));
  const shares = cells.map((distance) => distance / farthest);
  return shading(sim.report, shares, {
    title: group < 0 ? TITLES[String(params.field)] : 'Walk to where the class is heading',
    colours: DISTANCE_COLOURS,
    ticks: [0, metres / 2, metres],
    unit: 'm',
  });
}

/**
 * Evac Sim's field as it now stands: the way to an exit, plus the cost of the people there.
 * @param {OverlaySource} run
 */
export function prepareCost({ sim }) {
  const costs = sim.field();
  const maxCost = maxFinite(costs) || 1;
  const shares = costs.map((cost) => cost / maxCost);
  return shading(sim.report, shares, {
    title: 'Cost of the way out, now',
    colours: COST_COLOURS,
    ticks: [0, maxCost / 2, maxCost],
    unit: '',
  });
}
