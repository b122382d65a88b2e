// How much faster an ensemble is on two workers than on one, in wall time.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPool, runEnsemble } from '../../web/lib/index.js';
import { ROOT } from '../project.js';

const RUNS = 10000;

/**
 * Starting the workers is part of the work. The two sides take turns.
 * @param {import('../../web/lib/index.js').Engine} engine
 * @param {number} rounds
 * @returns {Promise<{ one: number, two: number }[]>} Seconds.
 */
export async function timeJobs(engine, rounds) {
  const text = readFileSync(join(ROOT, 'maps', 'suty-2023', 'map23.json'), 'utf8');
  /** @param {number} jobs */
  async function time(jobs) {
    const pool = createPool({ jobs });
    const start = performance.now();
    await runEnsemble(pool, engine, text, { runs: RUNS }).finally(pool.close);
    return (performance.now() - start) / 1000;
  }

  const times = [];
  while (times.length < rounds) times.push({ one: await time(1), two: await time(2) });
  return times;
}
