// The rows of the benchmark. Each goes through the public API, as a user's program would.

import { loadEngine } from '../../web/lib/index.js';
import { example, halls, kindergartenAtOnce, oneBusyHall, school } from './scenarios.js';
import { speedOf, yardstickSpeed } from './timing.js';

/** @import { Engine, Scenario } from '../../web/lib/index.js' */

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string} unit
 * @property {number} target
 * @property {'least' | 'most'} bound
 * @property {number[]} samples
 */

/** @param {[string, Scenario, number][]} list Names, scenarios and runs. */
const asCases = (list) =>
  list.map(([name, scenario, runs]) => ({ name, text: JSON.stringify(scenario), runs }));

export const AGAINST_YARDSTICK = asCases([
  ['hall', example('hall'), 20],
  ['map23', example('suty-2023/map23'), 1000],
  ["Hotlib's room, exit type 2", example('hotlib-2023/exit-2'), 500],
  ['Evac Sim, 500 people', example('evac-sim/choke-near'), 10],
  ['kindergarten, no delays', kindergartenAtOnce(), 50],
]);
const TARGETS = [4, 2, 4, 4, 1];

/**
 * Reading the scenario and computing its fields are part of the work.
 * @param {Engine} engine
 * @param {{ text: string, runs: number }} which
 */
function ensemble(engine, { text, runs }) {
  return () => engine.run(text, { runs }).runs.reduce((sum, run) => sum + run.personSteps, 0);
}

/**
 * The two take turns, so that a busy moment on the machine slows both sides of a ratio.
 * @param {number} rounds
 * @param {() => number} above
 * @param {() => number} below
 */
function ratios(rounds, above, below) {
  // V8 optimises wasm in the background once it is hot, so the first samples are dropped.
  return Array.from({ length: rounds + 1 }, () => above() / below()).slice(1);
}

/**
 * Person-steps a second of the steps alone, with the scenario open and placed.
 * @param {import('../../web/lib/index.js').Simulation} sim
 */
function steppingSpeed(sim) {
  let [personSteps, seconds] = [0, 0];
  for (let seed = 1; seconds < 0.2; seed++) {
    sim.restart(seed);
    const start = process.cpuUsage();
    sim.step(Infinity);
    const { user, system } = process.cpuUsage(start);
    seconds += (user + system) / 1e6;
    personSteps += sim.result().personSteps;
  }
  return personSteps / seconds;
}

/**
 * @param {Engine} engine
 * @param {number} rounds
 * @returns {Generator<Row>}
 */
export function* speedRows(engine, rounds) {
  for (const [i, which] of AGAINST_YARDSTICK.entries()) {
    const samples = ratios(rounds, () => speedOf(ensemble(engine, which)), yardstickSpeed);
    yield { name: which.name, unit: 'yardsticks', target: TARGETS[i], bound: 'least', samples };
  }
  /** @type {(name: string, target: number, samples: number[]) => Row} */
  const cost = (name, target, samples) => ({
    name,
    unit: 'times the cost',
    target,
    bound: 'most',
    samples,
  });
  const [hall, crowded, few, many] = asCases([
    ['', halls(1), 20],
    ['', halls(10), 1],
    ['', school(4), 50],
    ['', school(40), 50],
  ]).map((which) => () => speedOf(ensemble(engine, which)));
  yield cost('100,000 people against 1,000', 2, ratios(rounds, hall, crowded));

  const sims = [1, 10].map((side) => engine.open(JSON.stringify(oneBusyHall(side))));
  const [small, large] = sims.map((sim) => () => steppingSpeed(sim));
  yield cost('a step on a map 100 times as large', 1.5, ratios(rounds, small, large));
  for (const sim of sims) sim.close();
  yield cost('40 classes against 4', 2, ratios(rounds, few, many));
}

/**
 * The engine's whole memory, which grows in steps of up to a fifth, and never shrinks.
 * @param {Scenario} scenario
 */
async function bytesFor(scenario) {
  const sim = (await loadEngine()).open(JSON.stringify(scenario));
  sim.step();
  return sim.agents().id.buffer.byteLength;
}

/** @returns {Promise<Row[]>} The most under each of the papers' presets and `adults`. */
export async function memoryRows() {
  const map = Array(1000).fill(`${'.'.repeat(999)}E`);
  const [perCell, perPerson] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (const preset of ['suty-2023', 'hotlib-2023', 'hrabak-2013', 'evac-sim', 'adults']) {
    const empty = await bytesFor({ preset, map, crowds: [{ count: 1 }] });
    const full = await bytesFor({ preset, map, crowds: [{ count: 250000 }] });
    perCell.push(empty / 1e6);
    perPerson.push((full - empty) / 250000);
  }
  return [
    {
      name: 'memory for a cell, by preset',
      unit: 'bytes',
      target: 64,
      bound: 'most',
      samples: perCell,
    },
    {
      name: 'memory for a person, by preset',
      unit: 'bytes',
      target: 128,
      bound: 'most',
      samples: perPerson,
    },
  ];
}
