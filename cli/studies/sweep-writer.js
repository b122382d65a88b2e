// Writes a sweep's file, after whatever an earlier start of the same sweep has left in it.

import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync } from 'node:fs';
import { parseLabel } from '../../web/lib/studies/sweep-csv.js';
import { counted } from '../../web/lib/wording.js';
import { asInputError, InputError } from '../exit-status.js';
import { outputStats } from '../output-file.js';
import { SweepFile } from './sweep-file.js';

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
   * @throws {InputError} If the file holds anything but a start of this sweep.
   */
  constructor(path, csv) {
    this.#path = path;
    this.#csv = csv;
    const stats = outputStats(path);
    if (path === '-' || (stats && !stats.isFile())) {
      throw new InputError(`${path}: a sweep needs an ordinary file, so that it can resume.`);
    }
    if (!stats) return;
    const tornBytes = this.#readEarlier();
    this.#bytes = stats.size;
    this.#wholeBytes = this.rows > 0 ? stats.size - tornBytes : 0;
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

  /** @param {Record<string, unknown>} row By run or by point. */
  #count({ status = 'evacuated', unfinished = 0 }) {
    this.rows++;
    if (status !== 'evacuated' || Number(unfinished) > 0) this.failures++;
  }

  /** @returns {number} The bytes after the last whole line. */
  #readEarlier() {
    const { header, label } = this.#csv;
    const file = new SweepFile(this.#path);
    try {
      if (file.header && (file.header !== header || !file.isSweep)) throw foreign(file, label);
      if (file.label && file.labelText !== label) throw foreign(file, label);
      for (let row = file.next(); row; row = file.next()) {
        this.#count(Object.fromEntries(row.fields.map((text, i) => [file.columns[i], text])));
      }
      const start = Buffer.from(file.header ? `${label},` : header).subarray(0, file.torn.length);
      if (!file.torn.subarray(0, start.length).equals(start)) throw foreign(file, label);
      return file.torn.length;
    } finally {
      file.close();
    }
  }
}

/**
 * @param {SweepFile} file
 * @param {string} label Of the sweep that was to go into it.
 */
function foreign({ path, isSweep, label: theirs }, label) {
  const ours = parseLabel(label);
  let content = 'something else';
  if (isSweep && theirs && ours) {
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
