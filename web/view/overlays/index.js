// What can be drawn over the plan. To add an overlay, write its `prepare` and give it a row here.

/** @import { Options, Report, Simulation } from '../../lib/index.js' */
/** @import { Theme } from '../palette.js' */
/** @import { Pen } from '../pen.js' */
/** @import { Poses } from '../playback/poses.js' */

import { prepareCost, prepareField } from './field.js';

/**
 * What an overlay is made from.
 * @typedef {object} OverlaySource
 * @property {Simulation} sim The one on screen: to be asked, and never stepped.
 * @property {number} group The class whose goal is followed, or -1.
 * @property {(options?: Options) => Simulation} open Another of the same scenario and seed. It is
 *   closed for the overlay, once that is prepared.
 * @property {AbortSignal} signal Aborted when the picture is no longer wanted.
 */

/**
 * What the colours mean: a scale with `ticks` spread evenly under it, or one name for each colour.
 * @typedef {{ title: string, colours: Record<Theme, string[]> }
 *   & ({ ticks: string[] } | { names: string[] })} ColourKey
 */

/**
 * @typedef {object} OverlayImage
 * @property {ColourKey} key
 * @property {(pen: Pen, theme: Theme) => void} [drawStill] Once, on the floor.
 * @property {(pen: Pen, step: number, poses: Poses) => void} [drawMoving] In each frame.
 */

/**
 * @typedef {object} Overlay
 * @property {string} label
 * @property {(run: OverlaySource) => OverlayImage | Promise<OverlayImage>} prepare
 * @property {boolean} [followsGoal] Whether it is prepared anew for each goal.
 * @property {boolean} [followsSteps] Whether it is prepared anew, and at once, for each step.
 * @property {(report: Report) => boolean} [suits] Without it, any scenario does.
 */

/** @param {Report} report */
const hasCostField = ({ features }) => features.includes('costField');
/** @param {Report} report */
const hasStaticField = (report) => !hasCostField(report);

/** @type {Record<string, Overlay>} */
export const OVERLAYS = {
  exitField: { label: 'Field to exit', prepare: prepareField, suits: hasStaticField },
  goalField: {
    label: 'Field to goal',
    prepare: prepareField,
    followsGoal: true,
    suits: hasStaticField,
  },
  cost: { label: 'Live cost field', prepare: prepareCost, followsSteps: true, suits: hasCostField },
  heat: {
    label: 'Heat map',
    prepare: async (run) => (await unlessAborted(import('./heat.js'), run)).prepareHeat(run),
  },
  queues: {
    label: 'Queues',
    prepare: async (run) => (await unlessAborted(import('./heat.js'), run)).prepareQueues(run),
    suits: ({ features }) => features.includes('queues'),
  },
  trails: {
    label: 'Trails',
    prepare: async (run) => (await unlessAborted(import('./trails.js'), run)).prepareTrails(run),
  },
};

/**
 * An overlay's code, unless its picture is no longer wanted by the time that it arrives.
 * @template Module
 * @param {Promise<Module>} loading
 * @param {OverlaySource} run
 */
async function unlessAborted(loading, { signal }) {
  const module = await loading;
  signal.throwIfAborted();
  return module;
}
