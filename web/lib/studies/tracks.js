// Follows everyone through a run, step by step.

/** @import { Engine, Options } from '../index.js' */
/** @import { Simulation } from '../simulation.js' */
/** @import { Report } from '../types.js' */
/** @import { Cells } from '../units.js' */

/**
 * @typedef {object} Track
 * @property {(string | undefined)[]} names Of the person's crowd and class.
 * @property {Cells[]} x At the start and after each step. The last is the exit's.
 * @property {Cells[]} y
 * @property {number} exitSeconds NaN for someone still inside.
 */

/** @typedef {{ report: Report, runs: Track[][], finished: boolean }} Recording */

/**
 * @param {Engine} engine
 * @param {{ text: string, options: Options, runs: number }} drills
 * @param {number} [untilSeconds] Cuts each run short.
 * @returns {Recording}
 */
export function recordTracks(engine, { text, options, runs }, untilSeconds = Infinity) {
  const sim = engine.open(text, { ...options, measures: ['exitTimes'] });
  try {
    const { report } = sim;
    const lastStep = untilSeconds / Number(report.params.stepSeconds);
    let finished = true;
    const tracks = Array.from({ length: runs }, (_, run) => {
      sim.restart(report.seed + run);
      const people = recordRun(sim, lastStep);
      finished &&= sim.status === 'evacuated' || sim.status === 'running';
      return people;
    });
    return { report, runs: tracks, finished };
  } finally {
    sim.close();
  }
}

/**
 * @param {Simulation} sim
 * @param {number} lastStep
 */
function recordRun(sim, lastStep) {
  const classes = sim.classes();
  const start = sim.agents();
  /** @type {Track[]} */
  const tracks = [];
  start.id.forEach((id, i) => {
    const names = [sim.report.crowds[start.crowd[i]]?.name, classes[start.group[i]]?.name];
    tracks[id] = { names, x: [], y: [], exitSeconds: Number.NaN };
  });
  /** @param {import('../types.js').Agents} people */
  const note = ({ count, id, x, y }) => {
    for (let i = 0; i < count; i++) {
      tracks[id[i]].x.push(x[i]);
      tracks[id[i]].y.push(y[i]);
    }
  };
  note(start);
  while (sim.status === 'running' && sim.steps < lastStep) {
    sim.step();
    note(sim.agents());
    note(sim.leavers());
  }
  sim.result().exitTimes?.forEach((seconds, id) => {
    tracks[id].exitSeconds = seconds ?? Number.NaN;
  });
  return tracks;
}
