// A run in PedPy's text format.

/** @import { Simulation } from './simulation.js' */
/** @import { Agents } from './types.js' */

/**
 * Replays the simulation's current seed from the start, and gives the header, then the text of one
 * frame at a time. Frame 0 is the start, and a person's last frame is on their exit cell.
 * @param {Simulation} sim
 * @returns {Generator<string>}
 */
export function* trajectoryFrames(sim) {
  const cellMetres = Number(sim.report.params.cellMetres);
  const framesPerSecond = 1 / Number(sim.report.params.stepSeconds);
  // PedPy looks for the rate and the unit anywhere in the header, so the title stays out of it.
  yield `# framerate: ${Number(framesPerSecond.toPrecision(7))} fps\n# id frame x/m y/m z/m\n`;

  sim.restart();
  yield rows(sim.agents(), 0, cellMetres);
  while (sim.status === 'running') {
    sim.step();
    const frame = sim.steps;
    yield rows(sim.agents(), frame, cellMetres) + rows(sim.leavers(), frame, cellMetres);
  }
}

/**
 * @param {Agents} people
 * @param {number} frame
 * @param {number} cellMetres
 */
function rows({ count, id, x, y }, frame, cellMetres) {
  /** @param {number} cells Whole numbers are cell centres. */
  const metres = (cells) => Math.round((cells + 0.5) * cellMetres * 1e4) / 1e4;
  let text = '';
  for (let i = 0; i < count; i++) text += `${id[i]} ${frame} ${metres(x[i])} ${metres(y[i])} 0\n`;
  return text;
}
