// What can be drawn under some rules and not under others. The engine is asked, on a tiny map.

/** @import { Engine, Scenario } from '../../lib/index.js' */

/** @typedef {keyof typeof SAMPLES} Feature */

const area = [0, 0, 1, 0];
const SAMPLES = {
  teacher: { map: ['L..E'] },
  thinWalls: { thinWalls: [[0, 0, 'east']] },
  doorways: { doorways: [[2, 0]] },
  stairs: { stairs: [{ area, down: 'east' }] },
  closures: { closures: [{ area, at: 1 }] },
  trueWidth: { gates: [{ from: [1, 0], to: [1, 0], metres: 0.4 }] },
  crowdExit: { places: { e: [3, 0] }, crowds: [{ count: 1, exit: 'e' }] },
};

/**
 * @param {Engine} engine
 * @param {Pick<Scenario, 'preset' | 'params'>} rules
 * @returns {Feature[]}
 */
export function refusedFeatures(engine, rules) {
  /** @param {object} sample */
  const faults = (sample) =>
    engine.check(JSON.stringify({ ...rules, map: ['...E'], ...sample })).errors.length;
  const ownFaults = faults({});
  return /** @type {Feature[]} */ (Object.keys(SAMPLES)).filter(
    (feature) => faults(SAMPLES[feature]) > ownFaults,
  );
}
