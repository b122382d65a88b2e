// From the SCENARIO argument to text, and from the engine's problems back to that argument.

import { createReadStream, existsSync, statSync } from 'node:fs';
import { drawingFormat } from '../../web/lib/drawings/format.js';
import { describeProblem, isLink, LinkError, ScenarioError } from '../../web/lib/index.js';
import { otherEngineNote, unwrapScenario } from '../../web/lib/scenario-file.js';
import { asInputError, InputError } from '../exit-status.js';
import { printMessage } from '../terminal.js';
import { addDrawingOptions, convertDrawingSource } from './drawing.js';
import { addEncodingOption, decodeFile } from './encoding.js';
import { BUILT_IN_DRILL, examplesNamed, nearestExampleName } from './examples.js';

/** @import { Command } from 'commander' */
/** @import { DrawingFlags } from './drawing.js' */
/** @import { Engine, Options, Problem, Report } from '../../web/lib/index.js' */

/**
 * @typedef {object} Source
 * @property {string} name
 * @property {string} [path]
 * @property {string} text
 * @property {boolean} [isDrawing] The text was made from one, so its lines are not the file's.
 * @property {boolean} [isUnfinished] A drawing without an exit or without people.
 */

/**
 * The options that say how to read a scenario's file.
 * @param {Command} command
 */
export function addSourceOptions(command) {
  addEncodingOption(command);
  addDrawingOptions(command);
}

/**
 * @param {string | undefined} argument A file, a link, an example's name, `-`, or none: the
 *   built-in drill.
 * @param {Engine} engine
 * @param {DrawingFlags & { encoding?: string }} flags
 * @returns {Promise<Source>}
 */
export async function readSource(argument, engine, flags) {
  const source =
    argument && isLink(argument) && !existsSync(argument)
      ? { name: 'the link', text: argument }
      : await readFileSource(argument, engine, flags.encoding);
  if (drawingFormat(source.text)) {
    return { ...source, ...(await convertDrawingSource(source, engine, flags)) };
  }
  const text = await unwrapScenario(source.text, engine.limits.textBytes).catch((error) => {
    throw error instanceof LinkError ? new InputError(error.message) : error;
  });
  const note = otherEngineNote(text, engine.version);
  if (note) printMessage(`warning: ${note}`);
  return { ...source, text };
}

/**
 * @param {string | undefined} argument
 * @param {Engine} engine
 * @param {string} [encoding]
 * @returns {Promise<Source>}
 */
async function readFileSource(argument, engine, encoding) {
  const name = argument === '-' ? 'standard input' : (argument ?? BUILT_IN_DRILL.name);
  if (argument === '-' && process.stdin.isTTY)
    printMessage('Type the scenario, and end it with Ctrl-D.');
  // Enough to be over the limit even in UTF-16, so that the engine refuses what we cut short.
  const enough = 2 * (engine.limits.textBytes + 2);
  try {
    const path = argument === '-' ? undefined : locate(argument);
    const stream = path ? createReadStream(path) : process.stdin;
    return { name, path, text: decodeFile(await readStart(stream, enough), name, encoding) };
  } catch (error) {
    throw asInputError(error, `Cannot read ${name}`);
  }
}

/**
 * Opens the scenario, and prints its warnings.
 * @param {Source} source
 * @param {Engine} engine
 * @param {Options} options
 * @throws {InputError}
 */
export function openSource(source, engine, options) {
  try {
    const sim = engine.open(source.text, options);
    reportProblems(source, sim.report, options);
    return sim;
  } catch (error) {
    throw error instanceof ScenarioError ? refusal(source, error.errors, options) : error;
  }
}

/**
 * The scenario as JSON, with the options written into it. Prints its warnings.
 * @param {Source} source
 * @param {Engine} engine
 * @param {Options} options
 * @throws {InputError}
 */
export function convertSource(source, engine, options) {
  reportProblems(source, engine.check(source.text, options), options);
  return engine.convert(source.text, options);
}

/**
 * Prints the scenario's warnings, and throws its errors.
 * @param {Source} source
 * @param {Pick<Report, 'errors' | 'warnings'>} problems
 * @param {Options} options
 * @throws {InputError}
 */
export function reportProblems(source, { errors, warnings }, options) {
  for (const warning of warnings) printMessage(`warning: ${describe(warning, source, options)}`);
  if (errors.length > 0) throw refusal(source, errors, options);
}

/**
 * @param {Source} source
 * @param {Problem[]} errors
 * @param {Options} options
 */
function refusal(source, errors, options) {
  return new InputError(errors.map((error) => describe(error, source, options)).join('\n'));
}

/**
 * A value that came from an option is not in the file, so the option is named in its place.
 * @param {Problem} problem
 * @param {Source} source
 * @param {Options} options
 */
function describe(problem, source, { params = {}, seed }) {
  const { line, key, message } = problem;
  const ofGroup = key?.match(/^(?:crowd|class) .+, (?:params\.)?(\w+)/)?.[1];
  const setting = Object.keys(params).find(
    (name) => key === `params.${name}` || (ofGroup && name.split('.').includes(ofGroup, 1)),
  );
  if (!line && setting) return `--set ${setting}: ${message}`;
  if (!line && key === 'seed' && seed !== undefined) return `--seed: ${message}`;
  if (source.isDrawing) return `${source.name}: ${message}`;
  return describeProblem(problem, source.name);
}

/** @param {string | undefined} argument */
function locate(argument) {
  if (argument === undefined) return BUILT_IN_DRILL.path;
  const exists = existsSync(argument);
  if (exists && !statSync(argument).isDirectory()) return argument;

  const examples = examplesNamed(argument);
  if (examples.length === 1) return examples[0].path;
  if (examples.length > 1) {
    const names = examples.map(({ name }) => name).join(' or ');
    throw new InputError(`${argument}: several examples have this name. Write ${names}.`);
  }
  if (exists) throw new InputError(`${argument}: this is a folder. Name a scenario file in it.`);

  if (/^(https?|file):\/\//i.test(argument)) {
    throw new InputError(`${argument}: this link holds no scenario. It is cut off before "#v1=".`);
  }

  if (/^[^/=]+=/.test(argument)) {
    throw new InputError(`${argument}: there is no such file. Give each its own --set or --vary.`);
  }

  const nearest = nearestExampleName(argument);
  const remedy = nearest ? `Did you mean "${nearest}"?` : '`firedrill run --help` lists them.';
  throw new InputError(`${argument}: there is no such file, and no such example. ${remedy}`);
}

/**
 * @param {AsyncIterable<Buffer>} stream
 * @param {number} enough Bytes after which to stop.
 */
async function readStart(stream, enough) {
  const chunks = [];
  let length = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= enough) break;
  }
  return Buffer.concat(chunks);
}
