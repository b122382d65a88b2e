// Speeds, in person-steps a CPU second.

import { join } from 'node:path';
import { run } from '../commands.js';
import { BUILD, ROOT } from '../project.js';

const YARDSTICK = join(BUILD, 'yardstick');
const SAMPLE_SECONDS = 0.5;

export function buildYardstick() {
  run(['cc', '-O2', join(ROOT, 'scripts', 'bench', 'yardstick.c'), '-lm', '-o', YARDSTICK]);
}

export function yardstickSpeed() {
  return Number(run([YARDSTICK, `${SAMPLE_SECONDS}`], { quiet: true }));
}

/**
 * Counts the time of all the process's threads, so the collector's work counts against us.
 * @param {() => number} work Returns its person-steps.
 */
export function speedOf(work) {
  const start = process.cpuUsage();
  let personSteps = 0;
  let seconds = 0;
  while (seconds < SAMPLE_SECONDS) {
    personSteps += work();
    const { user, system } = process.cpuUsage(start);
    seconds = (user + system) / 1e6;
  }
  return personSteps / seconds;
}
