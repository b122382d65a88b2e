// What `sweep` and `sensitivity` share: the axes, the scenarios and the pool.

import { InvalidArgumentError } from 'commander';
import { createPool, parseAxis } from '../../web/lib/index.js';
import { InputError } from '../exit-status.js';
import { addScenarioOptions, jobsOption, runsOption } from '../options.js';
import { showProgress, untilInterrupted } from '../progress.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Pool } from '../../web/lib/index.js' */
/** @import { Control } from '../../web/lib/studies/sweep.js' */
/** @import { Axis } from '../../web/lib/studies/sweep-axes.js' */
/** @import { ScenarioFlags } from '../options.js' */

/** @typedef {ScenarioFlags & { vary?: Axis[], runs: number, jobs?: number }} SweepFlags */

/**
 * @param {Command} command
 * @param {Engine} engine
 * @param {number} runs The default.
 */
export function addSweepOptions(command, engine, runs) {
  /** @type {Axis[]} */
  const axes = [];
  command
    .option('--vary <NAME=VALUES>', 'add an axis: FROM:TO:STEP or A,B,C', (text) => {
      axes.push(axis(text));
      return axes;
    })
    .option('--with <NAME=VALUES>', 'move this in step with the --vary before it', (text) => {
      const [last, next] = [axes.at(-1), axis(text)];
      if (!last) throw new InvalidArgumentError('Put it after the --vary that it moves with.');
      const [name] = Object.keys(next);
      if (Object.hasOwn(last, name)) throw new InvalidArgumentError(`${name} is varied twice.`);
      return Object.assign(last, next);
    });
  return addScenarioOptions(command, engine)
    .addOption(runsOption('run N drills at each point', runs))
    .addOption(jobsOption());
}

/**
 * Lends a pool, a line of progress and Ctrl-C to some work.
 * @template T
 * @param {SweepFlags} flags
 * @param {(pool: Pool, control: Control) => Promise<T>} work
 * @returns {Promise<{ result: T, stopped: boolean }>}
 */
export async function study({ jobs }, work) {
  const pool = createPool({ jobs });
  const progress = showProgress();
  try {
    return await untilInterrupted(async (signal) => {
      const result = await work(pool, { signal, onProgress: progress.update });
      return { result, stopped: signal.aborted };
    });
  } finally {
    progress.clear();
    pool.close();
  }
}

/**
 * The library refuses a study with a RangeError, whose message is for the user.
 * @param {unknown} error
 * @returns {never}
 */
export function refuseStudy(error) {
  throw error instanceof RangeError ? new InputError(error.message) : error;
}

/** @param {string} text */
function axis(text) {
  try {
    return parseAxis(text);
  } catch (error) {
    throw error instanceof RangeError ? new InvalidArgumentError(error.message) : error;
  }
}
