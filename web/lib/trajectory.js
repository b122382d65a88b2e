// A run in PedPy's text format.

/** @import { Simulation } from './simulation.js' */
/** @import { Agents } from './types.js' */
/** @import { Cells, Metres } from './units.js' */

import { cellMetresOf, toMetres } from './units.js';

/** @typedef {{ id: number, x: Cells, y: Cells }} Position Whole numbers are cell centres. */

/**
 * Short enough to end on the exit. Standing still would share a point with the next to leave, and
 * such a frame has no Voronoi diagram.
 */
const LAST_MOVE_CELLS = 0.25;

/**
 * Replays the simulation's current seed from the start, and gives the header, then the text of one
 * frame at a time. Frame 0 is the start. PedPy ignores each person's last move, so everyone gets one
 * more frame: a little farther onto their exit, or where a failed run left them.
 * @param {Simulation} sim
 * @returns {Generator<string>}
 */
export function* trajectoryFrames(sim) {
  const cellMetres = cellMetresOf(sim.report);
  const framesPerSecond = 1 / Number(sim.report.params.stepSeconds);
  // PedPy looks for the rate and the unit anywhere in the header, so the title stays out of it.
  yield `# framerate: ${Number(framesPerSecond.toPrecision(7))} fps\n# id frame x/m y/m z/m\n`;

  sim.restart();
  let inside = positions(sim.agents());
  /** @type {Position[]} */
  let gone = [];
  yield rows(inside, 0, cellMetres);
  while (sim.status === 'running') {
    const before = new Map(inside.map((position) => [position.id, position]));
    sim.step();
    inside = positions(sim.agents());
    const leavers = positions(sim.leavers());
    yield rows([...inside, ...leavers, ...gone], sim.steps, cellMetres);
    gone = leavers.map((leaver) => movedOn(leaver, before.get(leaver.id) ?? leaver));
  }
  yield rows([...inside, ...gone], sim.steps + 1, cellMetres);
}

/**
 * @param {Agents} people
 * @returns {Position[]}
 */
function positions({ id, x, y }) {
  return Array.from(id, (who, i) => ({ id: who, x: x[i], y: y[i] }));
}

/**
 * @param {Position} position
 * @param {Position} from
 * @returns {Position}
 */
function movedOn({ id, x, y }, from) {
  return {
    id,
    x: x + LAST_MOVE_CELLS * Math.sign(x - from.x),
    y: y + LAST_MOVE_CELLS * Math.sign(y - from.y),
  };
}

/**
 * @param {Position[]} people
 * @param {number} frame
 * @param {Metres} cellMetres
 */
function rows(people, frame, cellMetres) {
  /** @param {Cells} cells */
  const metres = (cells) => Math.round(toMetres(cells + 0.5, cellMetres) * 1e4) / 1e4;
  return people.map(({ id, x, y }) => `${id} ${frame} ${metres(x)} ${metres(y)} 0\n`).join('');
}
