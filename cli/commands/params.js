import { wrap } from '../layout.js';
import { presetOption } from '../options.js';
import { printJson, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Parameter, ParamValue } from '../../web/lib/index.js' */

const HELP = `
Examples:
  firedrill params                        what --set and a scenario's "params" take
  firedrill params --preset suty-2023     with the values of the thesis only
  firedrill params --json`;

const INDENT = '    ';

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addParams(program, engine) {
  program
    .command('params')
    .description('list every parameter, with its range and its value in each preset')
    .addOption(presetOption(engine, 'give the values of this preset only'))
    .option('--json', 'print the presets and the parameters as JSON')
    .addHelpText('after', HELP)
    .action((flags) => params(engine, flags));
}

/**
 * @param {Engine} engine
 * @param {{ preset?: string, json?: true }} flags
 */
function params(engine, { preset, json }) {
  const presets = engine.presets.filter(({ name }) => !preset || name === preset);
  const parameters = engine.parameters.map((parameter) =>
    preset ? { ...parameter, presets: { [preset]: parameter.presets[preset] } } : parameter,
  );
  if (json) return printJson({ presets, parameters });
  const inUse = preset && parametersInUse(engine, preset);
  return printLines([
    'Presets, for --preset NAME',
    ...presets.flatMap(({ name, description }) => ['', `  ${name}`, ...wrap(description, INDENT)]),
    '',
    'Parameters, for --set NAME=VALUE',
    ...parameters.flatMap((parameter) => [
      ...describeParameter(parameter),
      ...(inUse && !inUse.includes(parameter.name) ? [`${INDENT}No effect in this preset.`] : []),
    ]),
  ]);
}

/**
 * @param {Engine} engine
 * @param {string} preset
 */
function parametersInUse(engine, preset) {
  const withTeacher = engine.check('{ "map": ["LE"] }', { preset });
  const canLead = withTeacher.errors.length === 0;
  return (canLead ? withTeacher : engine.check('{ "map": ["AE"] }', { preset })).inUse;
}

/** @param {Parameter} parameter */
function describeParameter(parameter) {
  const { name, unit, help, personal, presets } = parameter;
  const values = Object.entries(presets).map(([preset, value]) => `${brief(value)} in ${preset}`);
  const range = [describeRange(parameter), unit].filter(Boolean).join(' ');
  return [
    '',
    `  ${name}: ${range}${personal ? '; a crowd may have its own' : ''}`,
    ...wrap(help, INDENT),
    ...wrap(`${values.join(', ')}.`, INDENT),
  ];
}

/** @param {Parameter} parameter */
function describeRange({ type, min, max, choices = [] }) {
  if (type === 'switch') return 'true or false';
  if (type === 'choice') return choices.join(' or ');
  return `${type === 'integer' ? 'a whole number, ' : ''}${min} to ${max}`;
}

/** @param {ParamValue} value */
function brief(value) {
  return typeof value === 'number' && !Number.isInteger(value)
    ? Number(value.toPrecision(4))
    : value;
}
