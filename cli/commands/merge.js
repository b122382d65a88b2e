import { counted } from '../../web/lib/wording.js';
import { InputError } from '../exit-status.js';
import { outputStats, writeOutputFile } from '../output-file.js';
import { SweepFile } from '../studies/sweep-file.js';
import { print, tell } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Label } from '../../web/lib/studies/sweep-csv.js' */

/** @param {Command} program */
export function addMerge(program) {
  program
    .command('merge')
    .description("join a sweep's shards into the file that one sweep would have written")
    .argument('<FILE...>', 'every shard, in any order')
    .requiredOption('-o, --output <FILE>', 'the CSV file to write, or - for standard output')
    .addHelpText('after', '\nExample:\n  firedrill merge part-*.csv -o pull.csv')
    .action(merge);
}

/**
 * @param {string[]} paths
 * @param {{ output: string }} flags
 */
async function merge(paths, { output }) {
  const files = paths.map((path) => new SweepFile(path));
  const model = commonest(files);
  if (!model?.label) throw new InputError(`No sweep has left a row in ${paths.join(', ')}.`);
  const { header, label } = model;
  const shards = sortShards(files, header, label);
  // Every shard has been read through, so they start afresh.
  const lines = interleave(
    shards.map((path) => new SweepFile(path)),
    header,
    label,
  );
  if (output === '-') return print(lines);
  checkOutput(output, label);
  await writeOutputFile(output, lines);
  tell(`${output} is complete, with ${counted(label.points * label.rowsPerPoint, 'row')}.`);
}

/**
 * A file of the sweep that most files belong to, so that the strays get the blame.
 * @param {SweepFile[]} files
 */
function commonest(files) {
  /** @type {Map<string, SweepFile[]>} */
  const groups = new Map();
  for (const file of files) {
    if (!file.isSweep || !file.label) continue;
    const key = `${file.label.study}/${file.label.shard.count}`;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

/**
 * @param {SweepFile[]} files
 * @param {string} header
 * @param {Label} label
 * @returns {string[]} The paths of the shards, in order.
 * @throws {InputError} With everything that is wrong.
 */
function sortShards(files, header, { study, points, shard: { count } }) {
  // Where there are more shards than points, the last ones are empty.
  /** @type {string[][]} */
  const found = Array.from({ length: Math.min(count, points) }, () => []);
  const faults = [];
  for (const file of files) {
    const { path, label } = file;
    if (!file.isSweep) faults.push(`${path} is not a sweep's file.`);
    else if (file.header !== header || (label && label.study !== study)) {
      faults.push(`${path} belongs to another study.`);
    } else if (label && label.shard.count !== count) {
      faults.push(`${path} is from a split into ${label.shard.count}, and not into ${count}.`);
    } else {
      if (label) found[label.shard.index - 1]?.push(path);
      const shortfall = file.shortfall();
      if (shortfall) faults.push(shortfall);
    }
    file.close();
  }
  for (const [i, paths] of found.entries()) {
    if (paths.length > 1) faults.push(`Shard ${i + 1}/${count} is repeated: ${paths.join(', ')}.`);
  }
  const missing = found.flatMap((paths, i) => (paths.length === 0 ? [i + 1] : []));
  if (missing.length > 0) faults.push(`Missing, of ${count} shards: ${missing.join(',')}.`);
  if (faults.length > 0) throw new InputError([...faults, 'Nothing was written.'].join('\n'));
  return found.flat();
}

/**
 * Only an earlier merge of the same study may be replaced.
 * @param {string} path
 * @param {Label} label
 */
function checkOutput(path, { study }) {
  if (!outputStats(path)?.size) return;
  const file = new SweepFile(path);
  file.close();
  if (file.label?.study === study && file.label.shard.count === 1) return;
  throw new InputError(`${path} holds something else, and is left as it is. Name another file.`);
}

/**
 * @param {SweepFile[]} shards
 * @param {string} header
 * @param {Label} label
 */
function* interleave(shards, header, { study, points, rowsPerPoint }) {
  yield header;
  for (let row = 0; row < points * rowsPerPoint; row++) {
    const shard = shards[Math.floor(row / rowsPerPoint) % shards.length];
    const line = shard.next()?.line;
    if (!line) throw new InputError(`${shard.path} changed while it was being merged.`);
    yield study + line.slice(line.indexOf(','));
  }
}
