// Reads a sweep's file, a row at a time. Its first column says what the whole file must hold, as in
// `study-3fa9c1d2e4b7-12x50-2of3`: a fingerprint, 12 points of 50 rows, and the shard if it is one.
// People keep these files, so this must read for ever what it has once read.

import { closeSync, openSync, readSync } from 'node:fs';
import { csvFields } from '../../web/lib/csv.js';
import { pointsInShard } from '../../web/lib/studies/sweep.js';
import { asInputError, InputError } from '../exit-status.js';

/** @typedef {{ index: number, count: number }} Shard */
/** @typedef {{ study: string, points: number, rowsPerPoint: number, shard: Shard }} Label */

const LABEL = /^(study-[0-9a-f]{12}-([1-9]\d*)x([1-9]\d*))(?:-([1-9]\d*)of([1-9]\d*))?$/;
const [QUOTE, NEWLINE] = Buffer.from('"\n');
const CHUNK_BYTES = 16_384;
const LONGEST_LINE_BYTES = 2 ** 24;

/**
 * @param {string} study
 * @param {Shard} [shard]
 */
export function labelText(study, shard) {
  return shard && shard.count > 1 ? `${study}-${shard.index}of${shard.count}` : study;
}

export class SweepFile {
  #lines;
  /** @type {string | undefined} */
  #ahead;
  #labelText;
  /** Rows that `next` has given. */
  rows = 0;
  /** What follows the last whole line, once that is read. */
  torn = Buffer.alloc(0);

  /** @param {string} path */
  constructor(path) {
    this.path = path;
    this.#lines = this.#read();
    this.header = this.#lines.next().value ?? '';
    this.columns = csvFields(this.header);
    this.#ahead = this.#lines.next().value ?? undefined;
    this.#labelText = this.#ahead?.split(',', 1)[0];
    const [, study, points, rows, index = 1, count = 1] = this.#labelText?.match(LABEL) ?? [];
    /** @type {Label | undefined} None before the first whole row. */
    this.label = study
      ? { study, points: +points, rowsPerPoint: +rows, shard: { index: +index, count: +count } }
      : undefined;
    this.isSweep =
      this.header.startsWith('study,point,scenario,') && Boolean(study || !this.#ahead);
  }

  /** The rows that the file has when it is finished. */
  get expectedRows() {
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
    const fits = line.startsWith(`${this.#labelText},${point},`) && this.rows < this.expectedRows;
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
    if (this.rows === this.expectedRows && this.torn.length === 0) return undefined;
    const count = this.label ? `${this.rows} of ${this.expectedRows}` : 'no';
    return `${this.path} is unfinished, with ${count} rows. Run its sweep again to finish it.`;
  }

  close() {
    this.#lines.return();
  }

  /** @returns {Generator<string, void>} Whole lines, which may hold quoted line breaks. */
  *#read() {
    let descriptor;
    try {
      descriptor = openSync(this.path, 'r');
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
      this.torn = rest;
    } catch (error) {
      throw asInputError(error, `Cannot read ${this.path}`);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}
