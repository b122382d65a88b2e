// The options that mean the same in every subcommand. They only turn text into values: the engine
// judges the names and the ranges.

import { InvalidArgumentError, Option } from 'commander';

/** @import { Command } from 'commander' */
/** @import { Engine, Options, ParamValue } from '../web/lib/index.js' */

/** @typedef {{ preset?: string, set?: Record<string, ParamValue>, seed?: number }} ScenarioFlags */

export const SCENARIO_HELP =
  "a file, a share link, a shipped example's name, or - for standard input";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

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
 * @param {ScenarioFlags} flags
 * @returns {Options}
 */
export function engineOptions({ preset, set, seed }) {
  return { preset, params: set, seed };
}

/**
 * @param {number} least
 * @param {number} [most]
 * @returns {(text: string) => number}
 */
export function wholeNumber(least, most = Infinity) {
  const range = most === Infinity ? `from ${least} up` : `from ${least} to ${most}`;
  return (text) => {
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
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
  return { ...earlier, [name]: parameterValue(value) };
}

/**
 * @param {string} text
 * @returns {ParamValue}
 */
function parameterValue(text) {
  // Python writes True, and R writes TRUE.
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}
