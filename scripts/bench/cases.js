// The rows of the benchmark. Each goes through the public API, as a user's program would.

import { createPool, loadEngine, runEnsemble } from '../../web/lib/index.js';
import { example, halls, kindergartenAtOnce, oneBusyHall, school } from './scenarios.js';
import { speedOf, yardstickSpeed } from './timing.js';

/** @import { Engine, Scenario, Simulation } from '../../web/lib/index.js' */

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {string} unit
 * @property {number} target
 * @property {'least' | 'most'} bound
 * @property {number[]} samples
 */

/** @type {(scenario: Scenario, runs: number) => { text: string, runs: number }} */
const runsOf = (scenario, runs) => ({ text: JSON.stringify(scenario), runs });

/** The targets are in yardsticks. */
export const AGAINST_YARDSTICK = [
  { name: 'hall', target: 4, ...runsOf(example('hall'), 20) },
  { name: 'map23', target: 2, ...runsOf(example('suty-2023/map23'), 1000) },
  { name: "Hotlib's room, exit type 2", target: 4, ...runsOf(example('hotlib-2023/exit-2'), 500) },
  { name: 'Evac Sim, 500 people', target: 4, ...runsOf(example('evac-sim/choke-near'), 10) },
  { name: 'kindergarten, no delays', target: 1, ...runsOf(kindergartenAtOnce(), 50) },
];
const JOBS_RUNS = 10_000;

/** @type {(name: string, unit: string, target: number, samples: number[]) => Row} */
const atLeast = (name, unit, target, samples) => ({ name, unit, target, bound: 'least', samples });
/** @type {typeof atLeast} */
export const atMost = (...row) => ({ ...atLeast(...row), bound: 'most' });

/**
 * Reading the scenario and computing its fields are part of the work.
 * @param {Engine} engine
 * @param {{ text: string, runs: number }} which
 */
function ensembleSpeed(engine, { text, runs }) {
  return speedOf(() =>
    engine.run(text, { runs }).runs.reduce((sum, run) => sum + run.personSteps, 0),
  );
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
 * @param {Simulation} sim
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
  for (const which of AGAINST_YARDSTICK) {
    const samples = ratios(rounds, () => ensembleSpeed(engine, which), yardstickSpeed);
    yield atLeast(which.name, 'yardsticks', which.target, samples);
  }
  /** @type {(name: string, target: number, sides: (() => number)[]) => Row} */
  const cost = (name, target, [cheap, dear]) =>
    atMost(name, 'times the cost', target, ratios(rounds, cheap, dear));
  /** @param {ReturnType<typeof runsOf>[]} sides */
  const ensembles = (...sides) => sides.map((which) => () => ensembleSpeed(engine, which));
  yield cost(
    '100,000 people against 1,000',
    2,
    ensembles(runsOf(halls(1), 20), runsOf(halls(10), 1)),
  );

  const sims = [1, 10].map((side) => engine.open(JSON.stringify(oneBusyHall(side))));
  const stepping = sims.map((sim) => () => steppingSpeed(sim));
  yield cost('a step on a map 100 times as large', 1.5, stepping);
  for (const sim of sims) sim.close();
  yield cost('40 classes against 4', 2, ensembles(runsOf(school(4), 50), runsOf(school(40), 50)));
}

/**
 * In wall time. Starting the workers is part of the work, and the two sides take turns.
 * @param {Engine} engine
 * @param {number} rounds
 */
export async function jobsRow(engine, rounds) {
  const text = JSON.stringify(example('suty-2023/map23'));
  /** @param {number} jobs */
  async function time(jobs) {
    const pool = createPool({ jobs });
    const start = performance.now();
    await runEnsemble(pool, engine, text, { runs: JOBS_RUNS }).finally(pool.close);
    return performance.now() - start;
  }
  const gains = [];
  while (gains.length < rounds) gains.push((await time(1)) / (await time(2)));
  return atLeast('two jobs against one', 'times', 1.8, gains);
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
    atMost('memory for a cell, by preset', 'bytes', 64, perCell),
    atMost('memory for a person, by preset', 'bytes', 128, perPerson),
  ];
}
