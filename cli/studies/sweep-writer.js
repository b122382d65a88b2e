// Writes a sweep's file, after whatever an earlier start of the same sweep has left in it.

import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parseLabel } from '../../web/lib/studies/sweep-csv.js';
import { counted } from '../../web/lib/wording.js';
import { asInputError, InputError } from '../exit-status.js';
import { outputStats, writeOutputFile } from '../output-file.js';
import { printMessage } from '../terminal.js';
import { couldStartWith, SweepFile } from './sweep-file.js';

/** @import { Parameter } from '../../web/lib/index.js' */
/** @import { Layout } from '../../web/lib/studies/sweep.js' */
/** @import { Label, SweepCsv } from '../../web/lib/studies/sweep-csv.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */

/** It opens the file only to write, so that a refused sweep leaves none. */
export class SweepWriter {
  #path;
  #csv;
  /** @type {number | undefined} */
  #descriptor;
  /** Of the file, as last seen. */
  #bytes = 0;
  /** Those to keep: the rest is a torn line. */
  #wholeBytes = 0;
  rows = 0;
  /** Rows in which someone was left inside. */
  failures = 0;

  /**
   * @param {string} path
   * @param {SweepCsv} csv
   */
  constructor(path, csv) {
    this.#path = path;
    this.#csv = csv;
  }

  /**
   * Takes over the rows that the file has already. Call it before `append`.
   * @param {Layout} layout
   * @param {Parameter[]} parameters The engine's.
   * @throws {InputError} If the file holds anything but a start of this sweep.
   */
  async resume(layout, parameters) {
    const path = this.#path;
    const stats = outputStats(path);
    if (path === '-' || (stats && !stats.isFile())) {
      throw new InputError(`${path}: a sweep needs an ordinary file, so that it can resume.`);
    }
    this.#bytes = stats?.size ?? 0;
    if (await this.#holdsStartOfHeader()) return;
    const file = await SweepFile.open(path, parameters);
    try {
      if (!file || !this.#isOwn(file)) throw otherSweepError(path, file?.label, this.#csv.label);
      await this.#keepRows(file, layout);
    } finally {
      await file?.close();
    }
  }

  /**
   * Each row reaches the system at once, so a kill loses none. A lock would outlive the kill, so a
   * second writer is noticed by the file's size.
   * @param {Row} [row] None for a shard without points, which has only the header.
   */
  append(row) {
    const text = (this.rows === 0 ? this.#csv.header : '') + (row ? this.#csv.line(row) : '');
    const path = this.#path;
    try {
      this.#descriptor ??= openSync(path, 'a');
      if (fstatSync(this.#descriptor).size !== this.#bytes) {
        throw new InputError(`Something else is writing ${path}. Give each sweep its own file.`);
      }
      if (this.#wholeBytes < this.#bytes) ftruncateSync(this.#descriptor, this.#wholeBytes);
      appendFileSync(this.#descriptor, text);
    } catch (error) {
      throw asInputError(error, `Cannot write ${path}`);
    }
    this.#wholeBytes += Buffer.byteLength(text);
    this.#bytes = this.#wholeBytes;
    if (row) this.#count(row);
  }

  close() {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  /** @param {Row} row By run or by point. */
  #count({ status = 'evacuated', unfinished = 0 }) {
    this.rows++;
    if (status !== 'evacuated' || Number(unfinished) > 0) this.failures++;
  }

  async #holdsStartOfHeader() {
    const header = Buffer.from(this.#csv.header);
    if (this.#bytes === 0 || this.#bytes > header.length) return this.#bytes === 0;
    const content = await readFile(this.#path).catch((error) => {
      throw asInputError(error, `Cannot read ${this.#path}`);
    });
    return content.equals(header.subarray(0, content.length));
  }

  /** @param {SweepFile} file */
  #isOwn({ isEmpty, labelText, header, torn }) {
    const { label } = this.#csv;
    if (!isEmpty) return labelText === label;
    const isBare = header.row === 1 && header.raw.trimEnd() === this.#csv.header.trimEnd();
    return isBare && couldStartWith(torn?.raw ?? '', `${label},`);
  }

  /**
   * @param {SweepFile} file
   * @param {Layout} layout
   */
  async #keepRows(file, { columns, reports, points, rowsPerPoint, rows }) {
    const { header, line } = this.#csv;
    const rename = file.columns.renamer(['study', ...columns]);
    await file.check();
    const { encoding, byteOrderMarkBytes } = file.csv;
    let isAsWritten = encoding === 'utf-8' && file.header.row === 1 && file.header.raw === header;
    let bytes = byteOrderMarkBytes + Buffer.byteLength(header);
    for await (const { row, raw, values } of file.entries()) {
      const { seed } = reports[Math.ceil((Number(values.point) * reports.length) / points) - 1];
      const due = seed + (this.rows % rowsPerPoint);
      if (values.seed !== due) {
        throw new InputError(
          `${file.path}: the row of point ${values.point}, seed ${due} is missing.`,
        );
      }
      isAsWritten &&= row === this.rows + 2;
      // It may have lost digits, and takes little time to run again.
      if (isAsWritten && row === file.unendedRow) break;
      isAsWritten &&= raw === line(rename(values));
      bytes += Buffer.byteLength(raw);
      this.#count(values);
    }
    if (this.rows === 0) return;
    if (isAsWritten) this.#wholeBytes = bytes;
    else if (this.rows < rows) await this.#rewrite(file, rename);
  }

  /**
   * Rows cannot be added to a file in another program's form.
   * @param {SweepFile} file
   * @param {(values: Row) => Row} rename
   */
  async #rewrite(file, rename) {
    const { path, columns, titles } = file;
    const [extra] = [
      ...columns.others.map((name) => `the column "${name}"`),
      ...titles.map(({ row }) => `row ${row}, above the header`),
    ];
    if (extra) {
      throw new InputError(`${path} is left as it is, since resuming would lose ${extra}.`);
    }
    file.warn(columns.names);
    const { header, line } = this.#csv;
    await writeOutputFile(
      path,
      (async function* () {
        yield header;
        for await (const { values } of file.entries()) yield line(rename(values));
      })(),
    );
    printMessage(`${path} was saved by another program, and is now in the sweep's own form again.`);
    this.#bytes = outputStats(path)?.size ?? 0;
    this.#wholeBytes = this.#bytes;
  }
}

/**
 * @param {string} path
 * @param {Label | undefined} theirs
 * @param {string} label Of the sweep that was to go into it.
 */
function otherSweepError(path, theirs, label) {
  const ours = parseLabel(label);
  let content = 'something else';
  if (theirs && ours) {
    if (theirs.study === ours.study) content = 'another shard of this study';
    else if (theirs.points !== ours.points || theirs.rowsPerPoint !== ours.rowsPerPoint) {
      content = `another study, of ${size(theirs)} where this has ${size(ours)}`;
    } else content = 'a study with other values, scenario names or text, or firedrill version';
  }
  return new InputError(
    `${path} holds ${content}. It is left as it is: name another file, or delete it.`,
  );
}

/** @param {Label} label */
function size({ points, rowsPerPoint }) {
  return `${counted(points, 'point')} × ${counted(rowsPerPoint, 'row')}`;
}
