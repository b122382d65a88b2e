/** @import { Agents, Cell, ClassState, RunResult, Simulation } from '../../lib/index.js' */
/** @import { CellArray } from '../../lib/units.js' */

/**
 * A copy of a run after one step. The arrays are indexed by id, so that two frames line up.
 * @typedef {object} Frame
 * @property {RunResult} result So far.
 * @property {(ClassState & { group: number })[]} classes Those that are still on their way.
 * @property {Cell[][][]} [routes] The teachers' ways, unless they would take too long to find.
 * @property {Uint8Array} presence One of `PRESENCE`.
 * @property {CellArray} x
 * @property {CellArray} y
 * @property {Uint8Array} kind
 * @property {Uint8Array} facing
 * @property {Int32Array} partner
 * @property {Int32Array} group
 * @property {Int32Array} crowd
 */

/** Someone `leaving` reached an exit in this step. */
export const PRESENCE = Object.freeze({ gone: 0, inside: 1, leaving: 2 });

/**
 * @param {Simulation} sim
 * @returns {Frame}
 */
export function captureFrame(sim) {
  const { people } = sim.report;
  const frame = {
    result: sim.result(),
    classes: sim
      .classes()
      .map((state, group) => ({ ...state, group }))
      .filter(({ leader, children }) => leader >= 0 || children > 0),
    presence: new Uint8Array(people),
    x: new Float32Array(people),
    y: new Float32Array(people),
    kind: new Uint8Array(people),
    facing: new Uint8Array(people),
    partner: new Int32Array(people),
    group: new Int32Array(people),
    crowd: new Int32Array(people),
  };
  copyInto(frame, sim.agents(), PRESENCE.inside);
  copyInto(frame, sim.leavers(), PRESENCE.leaving);
  return frame;
}

/**
 * @param {Frame} frame
 * @param {Agents} agents
 * @param {number} presence
 */
function copyInto(frame, agents, presence) {
  for (let index = 0; index < agents.count; index++) {
    const id = agents.id[index];
    frame.presence[id] = presence;
    frame.x[id] = agents.x[index];
    frame.y[id] = agents.y[index];
    frame.kind[id] = agents.kind[index];
    frame.facing[id] = agents.facing[index];
    frame.partner[id] = agents.partner[index];
    frame.group[id] = agents.group[index];
    frame.crowd[id] = agents.crowd[index];
  }
}
