// A sweep as CSV. The first column says what the whole file must hold, as in
// `study-3fa9c1d2e4b7-12x50-2of3`: a fingerprint, 12 points of 50 rows, and the shard if it is one.
// People keep these files, so a study must keep its label, and a label its meaning.

/** @import { Engine } from '../engine.js' */
/** @import { Layout, Shard, Sweep } from './sweep.js' */
/** @import { Row } from './sweep-rows.js' */

import { csvLine } from '../csv.js';

/** @typedef {{ study: string, points: number, rowsPerPoint: number, shard: Shard }} Label */
/** @typedef {{ label: string, header: string, line: (row: Row) => string }} SweepCsv */

const LABEL = /^(study-[0-9a-f]{12}-([1-9]\d*)x([1-9]\d*))(?:-([1-9]\d*)of([1-9]\d*))?$/;
const FINGERPRINT_BYTES = 6;

/**
 * @param {Engine} engine
 * @param {Sweep} sweep
 * @param {Layout} layout
 * @returns {Promise<SweepCsv>}
 */
export async function sweepCsv(engine, sweep, { columns, points, rowsPerPoint }) {
  const { scenarios, axes, runs, shard, options = {}, seed = options.seed } = sweep;
  const params = Object.entries(options.params ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  const facts = [engine.version, scenarios, axes, runs, options.preset, seed, params];
  const study = `study-${await fingerprint([facts, columns])}-${points}x${rowsPerPoint}`;
  const label = shard && shard.count > 1 ? `${study}-${shard.index}of${shard.count}` : study;
  return {
    label,
    header: csvLine(['study', ...columns]),
    line: (row) => csvLine([label, ...columns.map((column) => row[column])]),
  };
}

/**
 * @param {string} text
 * @returns {Label | undefined}
 */
export function parseLabel(text) {
  const [, study, points, rows, index = 1, count = 1] = text.match(LABEL) ?? [];
  if (!study) return undefined;
  return { study, points: +points, rowsPerPoint: +rows, shard: { index: +index, count: +count } };
}

/** @param {unknown} facts All that the rows depend on. */
async function fingerprint(facts) {
  // A page on plain HTTP gets no digests. Its file then matches no other, and is still read.
  const bytes = crypto.subtle
    ? await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(facts)))
    : crypto.getRandomValues(new Uint8Array(FINGERPRINT_BYTES)).buffer;
  const start = new Uint8Array(bytes, 0, FINGERPRINT_BYTES);
  return Array.from(start, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
