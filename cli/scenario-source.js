// From the SCENARIO argument to text, and from the engine's problems back to that argument.

import { createReadStream, existsSync, statSync } from 'node:fs';
import { decodeText, describeProblem, ScenarioError } from '../web/lib/index.js';
import { examplesNamed, nearestExampleName } from './examples.js';
import { asInputError, InputError } from './exit-status.js';
import { tell } from './terminal.js';

/** @import { Engine, Options, Problem, Report } from '../web/lib/index.js' */

/** @typedef {{ name: string, text: string }} Source */

/**
 * @param {string} argument A file, an example's name, or `-`.
 * @param {Engine} engine
 * @returns {Promise<Source>}
 */
export async function readSource(argument, engine) {
  const name = argument === '-' ? 'standard input' : argument;
  // Enough to be over the limit even in UTF-16, so that the engine refuses what we cut short.
  const enough = 2 * (engine.limits.textBytes + 2);
  try {
    const stream = argument === '-' ? process.stdin : createReadStream(locate(argument));
    return { name, text: decodeText(await readStart(stream, enough)) };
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
    reportProblems(source, sim.report);
    return sim;
  } catch (error) {
    throw error instanceof ScenarioError ? refusal(source, error.errors) : error;
  }
}

/**
 * Prints the scenario's warnings, and throws its errors.
 * @param {Source} source
 * @param {Pick<Report, 'errors' | 'warnings'>} problems
 * @throws {InputError}
 */
export function reportProblems(source, { errors, warnings }) {
  for (const warning of warnings) tell(`warning: ${describeProblem(warning, source.name)}`);
  if (errors.length > 0) throw refusal(source, errors);
}

/**
 * @param {Source} source
 * @param {Problem[]} errors
 */
function refusal({ name }, errors) {
  return new InputError(errors.map((error) => describeProblem(error, name)).join('\n'));
}

/** @param {string} argument */
function locate(argument) {
  const exists = existsSync(argument);
  if (exists && !statSync(argument).isDirectory()) return argument;

  const examples = examplesNamed(argument);
  if (examples.length === 1) return examples[0].path;
  if (examples.length > 1) {
    const names = examples.map(({ name }) => name).join(' or ');
    throw new InputError(`${argument}: several examples have this name. Write ${names}.`);
  }
  if (exists) throw new InputError(`${argument}: this is a folder. Name a scenario file in it.`);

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
