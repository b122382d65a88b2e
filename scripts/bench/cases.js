// What the benchmark times. A case goes through the public API, as a user's program would.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.js';

/** @import { Engine } from '../../web/lib/index.js' */

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {number} target In yardsticks.
 * @property {(engine: Engine) => number} work Does the work once, and returns its person-steps.
 */

/** @type {Case[]} */
export const CASES = [
  { name: 'map23, 500 runs', target: 1, work: ensemble('suty-2023/map23.json', 500) },
  { name: 'hall, 20 runs', target: 3, work: ensemble('hall.json', 20) },
];

/**
 * Reading the scenario and computing its fields are part of the work.
 * @param {string} file In maps/.
 * @param {number} runs
 * @returns {Case['work']}
 */
function ensemble(file, runs) {
  const text = readFileSync(join(ROOT, 'maps', file), 'utf8');
  return (engine) => engine.run(text, { runs }).runs.reduce((sum, run) => sum + run.personSteps, 0);
}
