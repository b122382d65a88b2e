// Reads a sweep's file. People keep these, so this must read for ever what it has once read.

import { pointsInShard } from '../../web/lib/studies/sweep.js';
import { parseLabel } from '../../web/lib/studies/sweep-csv.js';
import { InputError } from '../exit-status.js';
import { printMessage } from '../terminal.js';
import { CsvFile } from './csv-file.js';
import { CellError, isSweepHeader, SweepColumns } from './sweep-columns.js';

/** @import { Parameter } from '../../web/lib/index.js' */
/** @import { Label } from '../../web/lib/studies/sweep-csv.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */
/** @import { CsvRecord } from './csv-file.js' */

/** @typedef {{ row: number, raw: string, values: Row }} Entry */

const HEADER = /^(?=.*point)(?=.*scenario)(?=.*seed)/i;
const LAST_ROW_FOR_HEADER = 100;

/** A file whose rows are in the sweep's order is streamed. Any other is sorted in memory. */
export class SweepFile {
  /** @type {AsyncGenerator<CsvRecord, void> | undefined} After `#first`, as a pipe is read once. */
  #unread;
  /** @type {CsvRecord | undefined} */
  #first;
  /** @type {Entry[] | undefined} */
  #sorted;
  /** The `study` of its first row. */
  labelText = '';
  /** @type {Label | undefined} */
  label;
  /** @type {CsvRecord | undefined} A last row that is cut short, once that is read. */
  torn;
  /** @type {number | undefined} A last row that seems whole but has no line end, likewise. */
  unendedRow;

  /**
   * @param {string} path
   * @param {Parameter[]} parameters The engine's.
   * @returns {Promise<SweepFile | undefined>} None if the file has no sweep's header.
   * @throws {InputError}
   */
  static async open(path, parameters) {
    const csv = new CsvFile(path, HEADER);
    const records = csv.records();
    /** @type {CsvRecord[]} */
    const titles = [];
    for (let next = await records.next(); !next.done; next = await records.next()) {
      const record = next.value;
      if (record.row > LAST_ROW_FOR_HEADER) break;
      if (isSweepHeader(record.cells)) {
        const columns = new SweepColumns(path, record.cells, parameters);
        const file = new SweepFile(csv, record, columns, titles);
        await file.#start(records);
        return file;
      }
      if (!isBlank(record) && !/^sep=/i.test(record.raw)) titles.push(record);
    }
    await records.return();
    return undefined;
  }

  /**
   * Use `open`.
   * @param {CsvFile} csv
   * @param {CsvRecord} header
   * @param {SweepColumns} columns
   * @param {CsvRecord[]} titles What stands above the header.
   */
  constructor(csv, header, columns, titles) {
    this.csv = csv;
    this.path = csv.path;
    this.header = header;
    this.columns = columns;
    this.titles = titles;
  }

  /** Whether it has no row, or only a torn one. */
  get isEmpty() {
    return !this.#first || this.#first === this.torn;
  }

  /** The rows that it has when it is finished. */
  get expectedRows() {
    const { label } = this;
    return label ? pointsInShard(label.points, label.shard) * label.rowsPerPoint : 0;
  }

  /**
   * Reads all rows into memory, whether or not they make a whole sweep.
   * @returns {Promise<Row[]>} By point, and then by seed.
   * @throws {InputError}
   */
  async load() {
    const entries = [];
    for await (const entry of this.entries()) entries.push(entry);
    this.#sorted = entries.sort(
      ({ values: a }, { values: b }) =>
        Number(a.point) - Number(b.point) || Number(a.seed) - Number(b.seed),
    );
    return entries.map(({ values }) => values);
  }

  /**
   * Holds the rows to what the label promises.
   * @returns {Promise<number>} How many there are. They are the first rows of the sweep.
   * @throws {InputError}
   */
  async check() {
    let count = 0;
    let previous;
    let fault;
    for await (const entry of this.entries()) {
      fault = this.#misplacement(entry, previous, count++);
      if (fault) break;
      previous = entry;
    }
    if (!fault) return count;
    if (this.#sorted) throw new InputError(`${this.path}: ${fault}`);
    await this.load();
    return this.check();
  }

  /** @returns {Promise<string | undefined>} What the file lacks, if anything. */
  async shortfall() {
    const rows = await this.check();
    if (rows === this.expectedRows && !this.torn) return undefined;
    const count = this.label ? `${rows} of ${this.expectedRows}` : 'no';
    return `${this.path} is unfinished, with ${count} rows. Run its sweep again to finish it.`;
  }

  /**
   * @returns {AsyncGenerator<Entry, void>} In the sweep's order, after `load` or `check`.
   * @throws {InputError}
   */
  async *entries() {
    if (this.#sorted) return yield* this.#sorted;
    const unread = this.#unread;
    this.#unread = undefined;
    try {
      const first = unread && this.#first && this.#read(this.#first);
      if (first) yield first;
      for await (const record of unread ?? this.csv.records()) {
        const entry = this.#isRow(record) && this.#read(record);
        if (entry) yield entry;
      }
    } finally {
      await unread?.return();
    }
  }

  /**
   * Prints what may have been misread, once all rows are read.
   * @param {string[]} used The columns that matter.
   */
  warn(used) {
    const { path, unendedRow, columns, csv } = this;
    if (csv.doubt)
      printMessage(`warning: ${path}: ${csv.doubt} If that is wrong, save it as UTF-8.`);
    if (!unendedRow || !used.includes(columns.last ?? '')) return;
    printMessage(
      `warning: ${path}: row ${unendedRow} has no line end. If the file was cut off there, its ` +
        `${columns.last} lacks digits: run the sweep again to mend it.`,
    );
  }

  async close() {
    await this.#unread?.return();
    this.#unread = undefined;
  }

  /** @param {AsyncGenerator<CsvRecord, void>} records After the header. */
  async #start(records) {
    this.#unread = records;
    let next = await records.next();
    while (!next.done && !this.#isRow(next.value)) next = await records.next();
    if (next.done) return;
    this.#first = next.value;
    this.labelText = `${this.#read(next.value)?.values.study ?? ''}`;
    this.label = parseLabel(this.labelText);
  }

  /**
   * Files that were joined end to end repeat their header.
   * @param {CsvRecord} record
   */
  #isRow(record) {
    const { row, cells } = this.header;
    return (
      record.row > row && !isBlank(record) && cells.some((cell, i) => cell !== record.cells[i])
    );
  }

  /**
   * @param {CsvRecord} record
   * @returns {Entry | undefined} None if it is torn.
   */
  #read(record) {
    const { row, raw, cells } = record;
    const isUnended = cells.length === 0 || !/[\r\n]$/.test(raw);
    try {
      const values = this.columns.read(record);
      if (isUnended) this.unendedRow = row;
      return { row, raw, values };
    } catch (error) {
      const isAtEnd = error instanceof CellError && error.index === this.header.cells.length - 1;
      if (!isUnended || !isAtEnd || !couldStartWith(raw, this.labelText)) throw error;
      this.torn = record;
      return undefined;
    }
  }

  /**
   * @param {Entry} entry
   * @param {Entry | undefined} previous
   * @param {number} index Of the entry, from 0.
   * @returns {string | undefined} Why it does not belong there.
   */
  #misplacement({ row, values: { study, point, seed } }, previous, index) {
    if (!this.label || study !== this.labelText) {
      const like = this.label ? `the first row's ${this.labelText}` : 'the label of a sweep';
      return `row ${row}, column study: "${study}" is not ${like}.`;
    }
    const { shard, rowsPerPoint, points } = this.label;
    if (point === previous?.values.point && seed === previous.values.seed) {
      return `row ${row} repeats the point and seed of row ${previous.row}. Keep one.`;
    }
    const due = shard.index + Math.floor(index / rowsPerPoint) * shard.count;
    if (Number(point) < due || Number(point) > points) {
      return `row ${row}, column point: the sweep has no room for this row of point ${point}.`;
    }
    const followsOn = index % rowsPerPoint === 0 || seed === Number(previous?.values.seed) + 1;
    if (point === due && followsOn) return undefined;
    return `a row of point ${due} is missing. Put it back, or run the sweep into a new file.`;
  }
}

/**
 * Whether a text that may be cut off anywhere agrees with `start`, as far as both go.
 * @param {string} text
 * @param {string} start
 */
export function couldStartWith(text, start) {
  return text.startsWith(start) || start.startsWith(text);
}

/** @param {CsvRecord} record */
function isBlank({ cells }) {
  return cells.length > 0 && !cells.some(Boolean);
}
