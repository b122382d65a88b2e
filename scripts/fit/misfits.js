// How far each preset for real buildings is from what it is fitted to.

/** @import { Engine, Options } from '../../web/lib/index.js' */

import {
  CHILDREN_DOOR_FLOW,
  CORRIDOR_RUNS,
  corridorState,
  DESIGN_DOOR_FLOW,
  DOOR_FLOWS,
  doorFlows,
  mean,
  measuredSpeed,
} from './measurements.js';

/** @typedef {{ what: string, ours: number, target: number, tolerance: number }} Comparison */

const SHARE = 0.15;

/** @type {Record<string, (engine: Engine, options: Options) => Comparison[]>} */
export const COMPARISONS = {
  adults(engine, options) {
    const perMetre = mean([...DOOR_FLOWS].map(([metres, flows]) => mean(flows) / metres));
    const doors = [0.8, 1, 1.2, 1.6, 2, 3.2].map((metres) => {
      const target = mean(DOOR_FLOWS.get(metres) ?? [perMetre * metres]);
      const ours = mean(doorFlows(engine, metres, options));
      return { what: `persons/s through ${metres} m`, ours, target, tolerance: SHARE * target };
    });
    const corridors = CORRIDOR_RUNS.map((run) => {
      const states = [4, 5].map((lanes) => corridorState(engine, run, lanes, options));
      const density = mean(states.map((state) => state.density));
      const what = `m/s at ${density.toFixed(2)}/m², ends of ${run.entrance} and ${run.exit} m`;
      const ours = mean(states.map((state) => state.speed));
      return { what, ours, target: measuredSpeed(density), tolerance: 0.2 };
    });
    return [...doors, ...corridors];
  },
  design(engine, options) {
    const flows = [0.8, 1, 1.2].flatMap((metres) =>
      doorFlows(engine, metres, options).map((flow) => flow / metres),
    );
    // The limit is the top of the band, so no run may pass it.
    const what = 'persons/m/s through 0.8 to 1.2 m, the most of 60 runs';
    return [{ what, ours: Math.max(...flows), target: DESIGN_DOOR_FLOW - 0.015, tolerance: 0.015 }];
  },
  preschool(engine, options) {
    const target = CHILDREN_DOOR_FLOW.mean;
    return [0.8, 1.2].map((metres) => {
      const ours = mean(doorFlows(engine, metres, options)) / metres;
      return { what: `persons/m/s through ${metres} m`, ours, target, tolerance: SHARE * target };
    });
  },
};

/**
 * The largest difference, as a share of its tolerance.
 * @param {Comparison[]} comparisons
 */
export function misfit(comparisons) {
  return Math.max(...comparisons.map((row) => Math.abs(row.ours - row.target) / row.tolerance));
}
