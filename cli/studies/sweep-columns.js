// Finds a sweep's columns by name, and reads their cells, as spreadsheets, R and pandas leave them.

import { withoutFormulaGuard } from '../../web/lib/csv.js';
import { parseDecimal, parseValue } from '../../web/lib/parameter-text.js';
import { resultColumns } from '../../web/lib/studies/sweep-rows.js';
import { InputError } from '../exit-status.js';

/** @import { Parameter } from '../../web/lib/index.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */
/** @import { CsvRecord } from './csv-file.js' */

/** @typedef {{ name: string, index: number, type: Parameter['type'] }} Column */

const PLACE = ['study', 'point', 'scenario'];
const RESULTS = [...new Set([...resultColumns('point', []), ...resultColumns('run', [])])];
const WORDS = ['study', 'scenario', 'status', 'J_method'];
/** @type {Record<string, string[] | undefined>} */
const KEYWORDS = { status: ['evacuated', 'trapped', 'stalled'], J_method: ['segmented', 'window'] };
const GATE = /^gate\W(.*)\W(count|flow)$/is;
const OF_CROWD = /^(.*?)\.(\w+)(\.min|\.max)?$/is;
/** R writes NA. */
const MISSING = /^(NA)?$/;

/** A row that cannot be read, because of the cell at `index` or the lack of it. */
export class CellError extends InputError {
  /**
   * @param {string} message
   * @param {number} index
   */
  constructor(message, index) {
    super(message);
    this.index = index;
  }
}

/** @param {string[]} cells */
export function isSweepHeader(cells) {
  return ['point', 'scenario', 'seed'].every((name) => findName(cells, name) !== undefined);
}

/**
 * R turns the blanks and signs of a name into dots, and people change its letter case.
 * @param {string[]} names
 * @param {string} wanted
 */
function findName(names, wanted) {
  /** @param {string} name */
  const letters = (name) => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  return names.includes(wanted) ? wanted : names.find((name) => letters(name) === letters(wanted));
}

export class SweepColumns {
  #path;
  #header;
  /** @type {Column[]} */
  #columns = [];
  /** @type {string | undefined} The first number with decimals, whose mark the others must share. */
  #firstDecimal;
  /** @type {string[]} Those that were varied. */
  parameters = [];
  /** @type {string[]} Named columns that no sweep writes. */
  others = [];

  /**
   * @param {string} path
   * @param {string[]} header
   * @param {Parameter[]} parameters The engine's.
   * @throws {InputError}
   */
  constructor(path, header, parameters) {
    this.#path = path;
    this.#header = header.map(withoutFormulaGuard);
    // Only their order tells a --vary from its --with, so they are taken from `scenario` outwards.
    const centre = header.indexOf(findName(header, 'scenario') ?? '');
    const outwards = [...header.keys()].sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));
    /** @type {Column[]} */
    const gates = [];
    /** @type {Column[]} */
    const fixed = [];
    for (const index of outwards) {
      const title = this.#header[index];
      const name = findName([...PLACE, ...RESULTS], title);
      const [, gate, figure] = title.match(GATE) ?? [];
      const parameter = parameterOf(title, parameters);
      if (name) fixed.push({ name, index, type: WORDS.includes(name) ? 'choice' : 'number' });
      else if (figure) {
        gates.push({ name: `gate.${gate}.${figure.toLowerCase()}`, index, type: 'number' });
      } else if (parameter) this.#columns.push({ ...parameter, index });
      else if (title) this.others.push(title);
    }
    this.parameters = this.#columns.map(({ name }) => name);
    this.#columns.push(...fixed, ...gates);
    this.isByPoint = fixed.some(({ name }) => name === 'unfinished');
    const results = resultColumns(this.isByPoint ? 'point' : 'run', []);
    const order = [...PLACE, ...this.parameters, ...results, ...gates.map(({ name }) => name)];
    const found = this.#columns.map(({ name }) => name);
    const twice = found.find((name, i) => found.indexOf(name) < i);
    if (twice) throw new InputError(`${path} has two columns named ${twice}. Keep one.`);
    /** In the order in which a sweep writes them. */
    this.names = order.filter((name) => found.includes(name));
    /** Results that a sweep of this kind writes, and the file lacks. */
    this.missing = results.filter((name) => !found.includes(name));
  }

  /** The name of the file's last column. */
  get last() {
    return this.#columns.find(({ index }) => index === this.#header.length - 1)?.name;
  }

  /** @param {string} name One of `others`, to be read as a number too. */
  include(name) {
    this.#columns.push({ name, index: this.#header.indexOf(name), type: 'number' });
  }

  /**
   * @param {string[]} wanted
   * @returns {(row: Row) => Row} Gives a row under those names, however this file spells them.
   * @throws {InputError} If the file lacks one.
   */
  renamer(wanted) {
    const pairs = wanted.map((name) => {
      const own = findName(this.names, name);
      if (!own) throw new InputError(`${this.#path} lacks the column ${name}.`);
      return [name, own];
    });
    if (pairs.every(([name, own]) => name === own)) return (row) => row;
    return (row) => Object.fromEntries(pairs.map(([name, own]) => [name, row[own]]));
  }

  /**
   * @param {CsvRecord} record
   * @returns {Row}
   * @throws {CellError}
   */
  read({ row, cells }) {
    const width = this.#header.length;
    if (this.#header.slice(cells.length).some(Boolean) || cells.slice(width).some(Boolean)) {
      const fault = cells.length
        ? `has ${cells.length} of the header's ${width} cells`
        : 'opens a quote that is never closed';
      throw new CellError(`${this.#path}: row ${row} ${fault}. Mend or delete it.`, width - 1);
    }
    /** @type {(column: Column, fault: string) => never} */
    const refuse = ({ name, index }, fault) => {
      throw new CellError(`${this.#path}: row ${row}, column ${name}: ${fault}`, index);
    };
    /** @type {Row} */
    const values = {};
    for (const column of this.#columns) {
      values[column.name] = this.#value(column, cells[column.index], refuse);
    }
    for (const column of this.#columns) {
      if (values[column.name] !== null || mayBeMissing(column.name, values)) continue;
      refuse(column, 'the value is missing. Put it back, or run the sweep into a new file.');
    }
    return values;
  }

  /**
   * @param {Column} column
   * @param {string} text
   * @param {(column: Column, fault: string) => never} refuse
   */
  #value(column, text, refuse) {
    if (column.name === 'scenario' && text) return withoutFormulaGuard(text);
    if (MISSING.test(text)) return null;
    if (column.type === 'choice') {
      const words = KEYWORDS[column.name];
      if (!words) return text;
      const word = findName(words, text);
      return word ?? refuse(column, `"${text.slice(0, 40)}" is none of ${words.join(', ')}.`);
    }
    const truth = column.type === 'switch' && parseValue(text);
    if (column.type === 'switch' && typeof truth === 'boolean') return truth;
    // A Nordic spreadsheet writes the typographic minus sign.
    const number = parseDecimal(text.replace(',', '.').replace('−', '-'));
    if (Number.isNaN(number) || column.type === 'switch') {
      const kind = column.type === 'switch' ? 'true or false' : 'a number';
      refuse(column, `"${text.slice(0, 40)}" is not ${kind}.`);
    }
    // In a file with both marks, one of them may group thousands.
    if (/[.,]/.test(text)) {
      this.#firstDecimal ??= text;
      if (text.includes(',') !== this.#firstDecimal.includes(',')) {
        refuse(column, `"${text}" and "${this.#firstDecimal}" differ in their decimal mark.`);
      }
    }
    return number;
  }
}

/**
 * @param {string} title Such as kS, class.count or class.kS.max.
 * @param {Parameter[]} parameters
 * @returns {Omit<Column, 'index'> | undefined}
 */
function parameterOf(title, parameters) {
  const names = [...parameters.map(({ name }) => name), 'count'];
  const [, crowd, word = title, bound = ''] = title.match(OF_CROWD) ?? [];
  const name = findName(names, word);
  if (!name || (name === 'count' && !crowd)) return undefined;
  const { type = 'integer' } = parameters[names.indexOf(name)] ?? {};
  return { name: crowd ? `${crowd}.${name}${bound.toLowerCase()}` : name, type };
}

/**
 * Whether a sweep itself could have left this cell empty.
 * @param {string} name
 * @param {Row} row
 */
function mayBeMissing(name, row) {
  const [, gate, figure] = name.match(GATE) ?? [];
  // A flow needs two moments of passing, and a gate may belong to another scenario.
  if (figure) return (row[`gate.${gate}.flow`] ?? null) === null;
  // Nobody got out.
  if (/^(window\.)?J_/.test(name)) return name === 'J_method' ? !row.J_stac : !row.J_method;
  // No drill was finished.
  return /^(seconds|steps)\./.test(name) && Number(row.unfinished) >= Number(row.runs ?? 1);
}
