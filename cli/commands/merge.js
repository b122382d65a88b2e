import { csvLine } from '../../web/lib/csv.js';
import { counted } from '../../web/lib/wording.js';
import { InputError } from '../exit-status.js';
import { outputStats, writeOutputFile } from '../output-file.js';
import { SweepFile } from '../studies/sweep-file.js';
import { print, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Label } from '../../web/lib/studies/sweep-csv.js' */

/** @typedef {{ path: string, file?: SweepFile }} Input With no file if it is no sweep's. */

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addMerge(program, engine) {
  program
    .command('merge')
    .description("join a sweep's shards into the file that one sweep would have written")
    .argument('<FILE...>', 'every shard, in any order')
    .requiredOption('-o, --output <FILE>', 'the CSV file to write, or - for standard output')
    .addHelpText('after', '\nExample:\n  firedrill merge part-*.csv -o pull.csv')
    .action((paths, flags) => merge(engine, paths, flags));
}

/**
 * @param {Engine} engine
 * @param {string[]} paths
 * @param {{ output: string }} flags
 */
async function merge(engine, paths, { output }) {
  /** @type {Input[]} */
  const inputs = [];
  for (const path of paths) {
    const file = await SweepFile.open(path, engine.parameters);
    await file?.close();
    inputs.push({ path, file });
  }
  const model = mostFrequent(inputs.flatMap(({ file }) => file ?? []));
  if (!model?.label) throw new InputError(`No sweep has left a row in ${paths.join(', ')}.`);
  const { label, columns } = model;
  const shards = await sortShards(inputs, label);
  const lines = interleave(shards, [...columns.names, ...columns.missing], label);
  for (const shard of shards) {
    shard.warn(columns.names);
    const { others } = shard.columns;
    if (others.length === 0) continue;
    printMessage(
      `warning: ${shard.path}: columns that no sweep writes are left out: ${others.join(', ')}.`,
    );
  }
  if (output === '-') return print(lines);
  await checkOutput(engine, output, label);
  await writeOutputFile(output, lines);
  printMessage(`${output} is complete, with ${counted(label.points * label.rowsPerPoint, 'row')}.`);
}

/**
 * A file of the sweep that most files belong to, so that errors name the odd ones. Of those, it has
 * the most columns.
 * @param {SweepFile[]} files
 */
function mostFrequent(files) {
  /** @type {Map<string, SweepFile[]>} */
  const groups = new Map();
  for (const file of files) {
    if (!file.label) continue;
    const key = `${file.label.study}/${file.label.shard.count}`;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  const [largest = []] = [...groups.values()].sort((a, b) => b.length - a.length);
  return largest.sort((a, b) => b.columns.names.length - a.columns.names.length)[0];
}

/**
 * @param {Input[]} inputs
 * @param {Label} label
 * @returns {Promise<SweepFile[]>} The shards, in order.
 * @throws {InputError} With everything that is wrong.
 */
async function sortShards(inputs, { study, points, shard: { count } }) {
  // Where there are more shards than points, the last ones are empty.
  /** @type {SweepFile[][]} */
  const found = Array.from({ length: Math.min(count, points) }, () => []);
  const faults = [];
  for (const { path, file } of inputs) {
    const label = file?.label;
    if (!file || !(label || file.isEmpty)) faults.push(`${path} is not a sweep's file.`);
    else if (label && label.study !== study) faults.push(`${path} belongs to another study.`);
    else if (label && label.shard.count !== count) {
      faults.push(`${path} is from a split into ${label.shard.count}, and not into ${count}.`);
    } else {
      if (label) found[label.shard.index - 1]?.push(file);
      const shortfall = await file.shortfall();
      if (shortfall) faults.push(shortfall);
    }
  }
  for (const [i, files] of found.entries()) {
    const paths = files.map(({ path }) => path);
    if (paths.length > 1) faults.push(`Shard ${i + 1}/${count} is repeated: ${paths.join(', ')}.`);
  }
  const missing = found.flatMap((files, i) => (files.length === 0 ? [i + 1] : []));
  if (missing.length > 0) faults.push(`Missing, of ${count} shards: ${missing.join(',')}.`);
  if (faults.length > 0) throw new InputError([...faults, 'Nothing was written.'].join('\n'));
  return found.flat();
}

/**
 * Only an earlier merge of the same study may be replaced, if nobody has added to it.
 * @param {Engine} engine
 * @param {string} path
 * @param {Label} label
 */
async function checkOutput(engine, path, { study }) {
  if (!outputStats(path)?.size) return;
  const file = await SweepFile.open(path, engine.parameters);
  await file?.close();
  const isMerge = file?.label?.study === study && file.label.shard.count === 1;
  if (isMerge && file.columns.others.length + file.titles.length === 0) return;
  throw new InputError(`${path} holds something else, and is left as it is. Name another file.`);
}

/**
 * @param {SweepFile[]} shards
 * @param {string[]} names Of the columns.
 * @param {Label} label
 * @throws {InputError} At once, if a shard lacks a column.
 */
function interleave(shards, names, { study, points, rowsPerPoint }) {
  const readers = shards.map((shard) => ({
    path: shard.path,
    rename: shard.columns.renamer(names),
    entries: shard.entries(),
  }));
  async function* lines() {
    yield csvLine(names);
    for (let row = 0; row < points * rowsPerPoint; row++) {
      const { path, rename, entries } = readers[Math.floor(row / rowsPerPoint) % readers.length];
      const { value: entry } = await entries.next();
      if (!entry) throw new InputError(`${path} changed while it was being merged.`);
      const values = rename(entry.values);
      yield csvLine(names.map((name) => (name === 'study' ? study : values[name])));
    }
    for (const { entries } of readers) await entries.return();
  }
  return lines();
}
