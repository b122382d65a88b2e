import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync, statSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import { csvLine } from '../../web/lib/csv.js';
import { runSweep, sweepLayout } from '../../web/lib/index.js';
import { counted } from '../../web/lib/wording.js';
import { asInputError, EXIT, InputError } from '../exit-status.js';
import { engineOptions, SCENARIO_HELP } from '../options.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { labelText, SweepFile } from '../studies/sweep-file.js';
import { addSweepOptions, refuseStudy, study } from '../studies/sweep-options.js';
import { tell } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Layout, Sweep } from '../../web/lib/studies/sweep.js' */
/** @import { Shard } from '../studies/sweep-file.js' */
/** @import { SweepFlags } from '../studies/sweep-options.js' */

const HELP = `
Examples:
  firedrill sweep map23 --vary kS=1:5:0.5 --runs 100 -o pull.csv
  firedrill sweep exit-1 exit-2 --vary kO=0:1:0.1 --runs 100 --per point -o j.csv
  firedrill sweep map23 --vary kS=1:5:0.5 --shard 2/8 -o part-2.csv

After Ctrl-C or a kill, the same command goes on where it stopped.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addSweep(program, engine) {
  const command = program
    .command('sweep')
    .description('run scenarios over a grid of parameters, into a CSV file')
    .argument('<SCENARIO...>', SCENARIO_HELP);
  addSweepOptions(command, engine, 1)
    .addOption(new Option('--per <ROW>', 'what a row is').choices(['run', 'point']).default('run'))
    .option('--shard <I/N>', 'run only the Ith of N shares, from 1', parseShard)
    .requiredOption('-o, --output <FILE>', 'the CSV file to write or to resume')
    .addHelpText('after', HELP)
    .action((scenarios, flags) => sweepToFile(engine, scenarios, flags).catch(refuseStudy));
}

/**
 * @param {Engine} engine
 * @param {string[]} names
 * @param {SweepFlags & { per: 'run' | 'point', shard?: Shard, output: string }} flags
 */
async function sweepToFile(engine, names, flags) {
  const { vary: axes = [], runs, per, shard, output: path } = flags;
  const scenarios = [];
  for (const argument of names) {
    const { name, text } = await readSource(argument, engine, flags);
    scenarios.push({ name: name === 'the link' ? `link ${scenarios.length + 1}` : name, text });
  }
  const sweep = { scenarios, axes, runs, per, shard, options: engineOptions(flags) };
  const layout = sweepLayout(engine, sweep);
  for (const [i, source] of scenarios.entries()) reportProblems(source, layout.reports[i], {});

  const label = labelText(studyName(engine, sweep, layout), shard);
  const header = csvLine(['study', ...layout.columns]);
  const kept = readEarlier(path, header, label);
  let { rows, failures } = kept;
  if (rows > 0 && rows < layout.rows) tell(`Resuming ${path} after row ${rows} of ${layout.rows}.`);

  const file = appender(path, kept);
  // The header waits for the first row, so that a refused sweep leaves no file.
  let opening = rows === 0 ? header : '';
  try {
    await study(flags, async (pool, control) => {
      for await (const row of runSweep(pool, engine, { ...sweep, skip: rows }, control)) {
        file.append(opening + csvLine([label, ...layout.columns.map((column) => row[column])]));
        opening = '';
        rows++;
        if (leftInside(row)) failures++;
      }
    });
    if (layout.rows === 0) file.append(header);
  } finally {
    file.close();
  }

  if (rows < layout.rows) {
    tell(`Stopped after row ${rows} of ${layout.rows}. The same command goes on from there.`);
    process.exitCode = EXIT.interrupted;
    return;
  }
  tell(`${path} is complete, with ${counted(rows, 'row')}.`);
  if (failures === 0) return;
  tell(`Someone was left inside in ${counted(failures, 'row')}.`);
  process.exitCode = EXIT.leftInside;
}

/**
 * A fingerprint of all that the rows depend on, and their number.
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @param {Layout} layout
 */
function studyName(engine, { scenarios, axes, runs, options = {} }, layout) {
  const params = Object.entries(options.params ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  const facts = [engine.version, scenarios, axes, runs, options.preset, options.seed, params];
  const hash = createHash('sha256').update(JSON.stringify([facts, layout.columns]));
  return `study-${hash.digest('hex').slice(0, 12)}-${layout.points}x${layout.rowsPerPoint}`;
}

/**
 * What an earlier start of the same command has left.
 * @param {string} path
 * @param {string} header
 * @param {string} label
 * @throws {InputError} If the file holds anything else.
 */
function readEarlier(path, header, label) {
  let stats;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw asInputError(error, `Cannot write ${path}`);
  }
  if (path === '-' || (stats && !stats.isFile())) {
    throw new InputError(`${path}: a sweep needs an ordinary file, so that it can resume.`);
  }
  if (!stats) return { rows: 0, failures: 0, size: 0, whole: 0 };

  const file = new SweepFile(path);
  const foreign = new InputError(
    `${path} holds something else: another study or shard, or the same from another version of ` +
      'firedrill. It is left as it is. Name another file, or repeat the command that made it.',
  );
  try {
    const theirs = file.label && labelText(file.label.study, file.label.shard);
    if (file.header && (file.header !== header || !file.isSweep)) throw foreign;
    if (theirs && theirs !== label) throw foreign;
    let failures = 0;
    for (let row = file.next(); row; row = file.next()) {
      const { fields } = row;
      if (leftInside(Object.fromEntries(file.columns.map((name, i) => [name, fields[i]])))) {
        failures++;
      }
    }
    const start = Buffer.from(file.header ? `${label},` : header).subarray(0, file.torn.length);
    if (!file.torn.subarray(0, start.length).equals(start)) throw foreign;
    const whole = file.rows > 0 ? stats.size - file.torn.length : 0;
    return { rows: file.rows, failures, size: stats.size, whole };
  } finally {
    file.close();
  }
}

/**
 * Each row reaches the system at once, so a kill loses none. A lock would outlive the kill, so a
 * second writer is noticed by the file's size.
 * @param {string} path
 * @param {{ size: number, whole: number }} found Its bytes, and how many of them to keep.
 */
function appender(path, { size, whole }) {
  /** @type {number | undefined} */
  let descriptor;
  return {
    /** @param {string} text */
    append(text) {
      try {
        descriptor ??= openSync(path, 'a');
        if (fstatSync(descriptor).size !== size) {
          throw new InputError(`Something else is writing ${path}. Give each sweep its own file.`);
        }
        if (whole < size) ftruncateSync(descriptor, whole);
        appendFileSync(descriptor, text);
        size = whole += Buffer.byteLength(text);
      } catch (error) {
        throw asInputError(error, `Cannot write ${path}`);
      }
    },
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
    },
  };
}

/** @param {Record<string, unknown>} row */
function leftInside({ status = 'evacuated', unfinished = 0 }) {
  return status !== 'evacuated' || Number(unfinished) > 0;
}

/** @param {string} text */
function parseShard(text) {
  const [, index, count] = (text.match(/^(\d{1,6})\/(\d{1,6})$/) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it as I/N, with I from 1 to N, such as 2/8.');
}
