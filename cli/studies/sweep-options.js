// What `sweep` and `sensitivity` share: their options, and the library's refusals.

import { InvalidArgumentError } from 'commander';
import { parseAxis } from '../../web/lib/index.js';
import { InputError } from '../exit-status.js';
import { addScenarioOptions, jobsOption, runsOption } from '../options.js';
import { printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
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
      const next = axis(text);
      if (text.includes(':') && Object.values(next)[0].length === 1) {
        printMessage(`warning: ${text} gives one value. The order is FROM:TO:STEP.`);
      }
      axes.push(next);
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
