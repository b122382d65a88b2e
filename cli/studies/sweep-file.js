// Reads a sweep's file. People keep these, so this must read for ever what it has once read.

import { closeSync, openSync, readSync } from 'node:fs';
import { csvFields } from '../../web/lib/csv.js';
import { parseValue } from '../../web/lib/parameter-text.js';
import { pointsInShard } from '../../web/lib/studies/sweep.js';
import { parseLabel } from '../../web/lib/studies/sweep-csv.js';
import { asInputError, InputError } from '../exit-status.js';

/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */

const [QUOTE, NEWLINE] = Buffer.from('"\n');
const BY_POINT = ['point', 'scenario', 'seed', 'unfinished'];
const CHUNK_BYTES = 16_384;
const LONGEST_LINE_BYTES = 2 ** 24;

/** Goes through a file a row at a time, and holds each to what the label promises. */
export class SweepFile {
  #lines;
  /** @type {string | undefined} */
  #ahead;
  /** Rows that `next` has given. */
  rows = 0;
  /** What follows the last whole line, once that is read. */
  torn = /** @type {Buffer} */ (Buffer.alloc(0));

  /** @param {string} path */
  constructor(path) {
    this.path = path;
    this.#lines = this.#read();
    this.header = this.#lines.next().value ?? '';
    this.columns = csvFields(this.header.replace(/^\ufeff/, ''));
    this.#ahead = this.#lines.next().value ?? undefined;
    this.labelText = this.#ahead?.split(',', 1)[0] ?? '';
    /** None before the first whole row. */
    this.label = parseLabel(this.labelText);
    this.isByPoint = BY_POINT.every((name) => this.columns.includes(name));
    this.isSweep =
      this.header.startsWith('study,point,scenario,') && Boolean(this.label || !this.#ahead);
  }

  /** The rows that the file has when it is finished. */
  get #expectedRows() {
    const { label } = this;
    return label ? pointsInShard(label.points, label.shard) * label.rowsPerPoint : 0;
  }

  /**
   * @returns {{ line: string, fields: string[] } | undefined}
   * @throws {InputError} If the row is not the one that belongs here.
   */
  next() {
    const line = this.#ahead;
    if (line === undefined || !this.label) return undefined;
    const { shard, rowsPerPoint } = this.label;
    const point = shard.index + Math.floor(this.rows / rowsPerPoint) * shard.count;
    const fields = csvFields(line);
    const fits = line.startsWith(`${this.labelText},${point},`) && this.rows < this.#expectedRows;
    this.rows++;
    if (!fits || fields.length !== this.columns.length) {
      throw new InputError(`${this.path}: row ${this.rows} is damaged or out of place.`);
    }
    this.#ahead = this.#lines.next().value ?? undefined;
    return { line, fields };
  }

  /** @returns {string | undefined} What the file lacks, if anything. It reads all that is left. */
  shortfall() {
    while (this.next());
    if (this.rows === this.#expectedRows && this.torn.length === 0) return undefined;
    const count = this.label ? `${this.rows} of ${this.#expectedRows}` : 'no';
    return `${this.path} is unfinished, with ${count} rows. Run its sweep again to finish it.`;
  }

  /** @returns {Row[]} All that are left, each in its place. */
  checkedRows() {
    const rows = [];
    for (let next = this.next(); next; next = this.next()) {
      rows.push(asRow(this.columns, next.fields));
    }
    return rows;
  }

  /**
   * For a file that may lack the `study` column, or that a spreadsheet has saved again.
   * @returns {Row[]} All that are left and have every column.
   */
  uncheckedRows() {
    return [this.#ahead ?? '', ...this.#lines, `${this.torn}`]
      .map(csvFields)
      .filter(({ length }) => length === this.columns.length)
      .map((fields) => asRow(this.columns, fields));
  }

  close() {
    this.#lines.return();
  }

  /** @returns {Generator<string, void>} */
  *#read() {
    this.torn = yield* readLines(this.path);
  }
}

/**
 * @param {string[]} columns
 * @param {string[]} fields
 * @returns {Row}
 */
function asRow(columns, fields) {
  return Object.fromEntries(
    fields.map((text, i) => {
      if (columns[i] === 'scenario') return [columns[i], text];
      return [columns[i], text === '' ? null : parseValue(text)];
    }),
  );
}

/**
 * @param {string} path
 * @returns {Generator<string, Buffer>} Whole lines, which may hold quoted line breaks, and in the
 *   end what follows the last.
 */
function* readLines(path) {
  let descriptor;
  try {
    descriptor = openSync(path, 'r');
    const chunk = Buffer.alloc(CHUNK_BYTES);
    let rest = Buffer.alloc(0);
    let quoted = false;
    while (rest.length < LONGEST_LINE_BYTES) {
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      const bytes = Buffer.concat([rest, chunk.subarray(0, length)]);
      let start = 0;
      for (let i = rest.length; i < bytes.length; i++) {
        if (bytes[i] === QUOTE) quoted = !quoted;
        if (bytes[i] !== NEWLINE || quoted) continue;
        yield bytes.toString('utf8', start, i + 1);
        start = i + 1;
      }
      rest = bytes.subarray(start);
    }
    return rest;
  } catch (error) {
    throw asInputError(error, `Cannot read ${path}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
