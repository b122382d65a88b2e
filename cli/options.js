// The options that mean the same in every subcommand. They only turn text into values: the engine
// judges the names and the ranges.

import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal, parseValue } from '../web/lib/parameter-text.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Options, ParamValue } from '../web/lib/index.js' */

/** @typedef {{ preset?: string, set?: Record<string, ParamValue>, seed?: number }} ScenarioFlags */

/** As counts are printed. */
const IN_THOUSANDS = /^[1-9]\d{0,2}(,\d{3})+$/;

export const SCENARIO_HELP =
  "a file, a share link, a shipped example's name, or - for standard input";

export const MAX_RUNS = 1_000_000;
const MAX_JOBS = 256;

/**
 * @param {Command} command
 * @param {Engine} engine
 */
export function addScenarioOptions(command, engine) {
  return command
    .addOption(presetOption(engine, "use this preset in place of the scenario's"))
    .option('--set <NAME=VALUE>', 'change a parameter; may be repeated', addSetting)
    .option('--seed <N>', "use this seed in place of the scenario's", wholeNumber(0));
}

/**
 * @param {Engine} engine
 * @param {string} help
 */
export function presetOption(engine, help) {
  return new Option('--preset <NAME>', help).choices(engine.presets.map(({ name }) => name));
}

/**
 * @param {string} help
 * @param {number} runs The default.
 * @param {number} [min]
 */
export function runsOption(help, runs, min = 1) {
  return new Option('--runs <N>', help).argParser(wholeNumber(min, MAX_RUNS)).default(runs);
}

/** @param {number} [jobs] The default. Without one, there is a job for each core. */
export function jobsOption(jobs) {
  const help = `use N threads${jobs ? '; the result is the same' : ' (default: every core)'}`;
  return new Option('--jobs <N>', help).argParser(wholeNumber(1, MAX_JOBS)).default(jobs);
}

/**
 * @param {ScenarioFlags} flags
 * @returns {Options}
 */
export function engineOptions({ preset, set, seed }) {
  return { preset, params: set, seed };
}

/**
 * @param {number} min
 * @param {number} [max]
 * @returns {(text: string) => number}
 */
export function wholeNumber(min, max = Infinity) {
  const range = max === Infinity ? `from ${min} up` : `from ${min} to ${max}`;
  return (text) => {
    const value = parseDecimal(IN_THOUSANDS.test(text) ? text.replaceAll(',', '') : text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/**
 * @param {string} text
 * @param {Record<string, ParamValue>} [earlier]
 */
export function addSetting(text, earlier = {}) {
  const [, name, value] = text.match(/^\s*([^=]+?)\s*=\s*(.+?)\s*$/) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE, such as kS=3.');
  if (value.includes('=')) {
    throw new InvalidArgumentError('Give each its own --set, as in --set kS=3 --set kO=0.');
  }
  if (name === 'seed' || name === 'preset') {
    throw new InvalidArgumentError(`It has an option of its own: --${name} ${value}`);
  }
  return { ...earlier, [name]: parseValue(value) };
}

/**
 * Names with commas between, from an option that may be repeated.
 * @param {string} text
 * @param {string[]} [earlier]
 */
export function addNames(text, earlier = []) {
  return [...earlier, ...text.split(',').map((name) => name.trim())];
}
