// Streams the records of a CSV file, in whatever encoding and with whatever separator it was saved.

import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { encodingDoubt, encodingOf } from '../../web/lib/scenario-file.js';
import { asInputError, InputError } from '../exit-status.js';

/**
 * @typedef {object} CsvRecord
 * @property {number} row As a spreadsheet numbers it: from 1, with the header and blank rows.
 * @property {string[]} cells Trimmed. None if the file ends inside a quote.
 * @property {string} raw
 */

const SEPARATORS = [',', ';', '\t'];
const CHUNK_BYTES = 16_384;
const LONGEST_RECORD_BYTES = 2 ** 24;

export class CsvFile {
  #headerPattern;
  /** Known once a record is read, as are the next two. */
  encoding = 'utf-8';
  byteOrderMarkBytes = 0;
  /** @type {string | undefined} Why its letters may be misread. */
  doubt;

  /**
   * @param {string} path
   * @param {RegExp} headerPattern Finds the line that shows the separator.
   */
  constructor(path, headerPattern) {
    this.path = path;
    this.#headerPattern = headerPattern;
  }

  /**
   * @returns {AsyncGenerator<CsvRecord, void>} Blank ones too.
   * @throws {InputError}
   */
  async *records() {
    /** @type {CsvRecord[]} */
    const ready = [];
    let row = 0;
    let parser;
    /** @type {any} */
    let error;
    for await (const text of this.#text()) {
      parser ??= createParser(this.#separatorOf(text), (cells, raw) => {
        ready.push({ row: ++row, cells, raw });
      });
      const input = parser;
      error = await new Promise((resolve) => input.write(text, resolve));
      yield* ready.splice(0);
      if (error) break;
    }
    if (parser && !error) error = await finished(parser.end().resume()).catch((fault) => fault);
    yield* ready;
    if (error?.code === 'CSV_QUOTE_NOT_CLOSED') yield { row: row + 1, cells: [], raw: error.raw };
    else if (error) throw new InputError(`${this.path}: row ${row + 1} cannot be read as CSV.`);
  }

  /** @param {string} start */
  #separatorOf(start) {
    const header = start.split(/[\r\n]/).find((line) => this.#headerPattern.test(line)) ?? '';
    return SEPARATORS.toSorted((a, b) => header.split(b).length - header.split(a).length)[0];
  }

  /** The first piece is long enough to tell the encoding and the separator. */
  async *#text() {
    let decoder;
    let start = Buffer.alloc(0);
    try {
      for await (const chunk of createReadStream(this.path, { highWaterMark: CHUNK_BYTES })) {
        if (!decoder) start = Buffer.concat([start, chunk]);
        if (start.length < CHUNK_BYTES) continue;
        const bytes = decoder ? chunk : start;
        decoder ??= this.#decoderFor(start.subarray(0, start.lastIndexOf('\n') + 1 || undefined));
        yield decoder.decode(bytes, { stream: true });
      }
    } catch (error) {
      throw asInputError(error, `Cannot read ${this.path}`);
    }
    if (!decoder) {
      decoder = this.#decoderFor(start);
      yield decoder.decode(start, { stream: true });
    }
    yield decoder.decode();
  }

  /** @param {Buffer} start */
  #decoderFor(start) {
    this.encoding = encodingOf(start);
    this.doubt = encodingDoubt(start);
    this.byteOrderMarkBytes = start.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0;
    return new TextDecoder(this.encoding);
  }
}

/**
 * A stream that fails drops the records that nobody has taken yet, so they go to `take` at once.
 * @param {string} delimiter
 * @param {(cells: string[], raw: string) => void} take
 */
function createParser(delimiter, take) {
  return parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: true,
    max_record_size: LONGEST_RECORD_BYTES,
    raw: true,
    relax_column_count: true,
    relax_quotes: true,
    on_record: (/** @type {any} */ { record, raw }) =>
      void take(
        record.map((/** @type {string} */ cell) => cell.trim()),
        raw,
      ),
  }).on('error', () => {}); // It reaches the callback of `write`, or `finished`.
}
