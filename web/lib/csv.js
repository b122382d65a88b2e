// Results as tidy CSV (RFC 4180 quoting), which pandas, R and spreadsheets read as it is.

/** @import { RunResult } from './types.js' */

/** Apostrophes before a sign are guarded too, so that reading can undo the guard. */
const FORMULA = /^'*[=+\-@\t\r]/;

const RUN_COLUMNS = /** @type {const} */ ([
  'seed',
  'status',
  'steps',
  'seconds',
  'evacuated',
  'remaining',
  'personSteps',
  'meanEscapeSteps',
]);

/**
 * A header, then a line for each run. A missing flow is an empty field.
 * @param {RunResult[]} runs Of one scenario.
 * @returns {Generator<string>}
 */
export function* csvLines(runs) {
  const gates = Object.keys(runs[0]?.gates ?? {});
  const school = runs.length > 0 ? schoolFields(runs[0]) : [];
  yield csvLine([...runColumns(gates), ...school.map(([column]) => column)]);
  for (const run of runs) {
    yield csvLine([...runValues(run, gates), ...schoolFields(run).map(([, value]) => value)]);
  }
}

/**
 * A class or an exit with no name goes by its number.
 * @param {RunResult} run
 */
function schoolFields({ classes = [], exits = [], queue, supervision, exposure }) {
  return [
    ...classes.flatMap(({ name, evacuated, seconds, queueSeconds }, i) =>
      fields(`class.${name || i + 1}`, { evacuated, seconds, queueSeconds, ...supervision?.[i] }),
    ),
    ...exits.flatMap(({ name, count, first, last, flow }, i) =>
      fields(`exit.${name || i + 1}`, { count, first, last, flow }),
    ),
    ...fields('queue', { ...queue }),
    ...fields('exposure', { ...exposure }),
  ];
}

/**
 * @param {string} prefix
 * @param {Record<string, number | null>} values
 * @returns {[column: string, value: number | null][]}
 */
function fields(prefix, values) {
  return Object.entries(values).map(([key, value]) => [`${prefix}.${key}`, value]);
}

/**
 * @param {string[]} gates
 * @returns {string[]}
 */
export function runColumns(gates) {
  return [...RUN_COLUMNS, ...gateColumns(gates)];
}

/** @param {string[]} gates */
export function gateColumns(gates) {
  return gates.flatMap((name) => [`gate.${name}.count`, `gate.${name}.flow`]);
}

/**
 * @param {RunResult} run
 * @param {string[]} gates Perhaps of other scenarios too.
 */
export function runValues(run, gates) {
  return [
    ...RUN_COLUMNS.map((column) => run[column]),
    ...gates.flatMap((name) => [run.gates[name]?.count ?? null, run.gates[name]?.flow ?? null]),
  ];
}

/** @param {(string | number | boolean | null)[]} values */
export function csvLine(values) {
  return `${values.map(field).join(',')}\n`;
}

/** @param {string | number | boolean | null} value */
function field(value) {
  // An apostrophe keeps a spreadsheet from taking a name such as "=1+1" for a formula.
  const text = typeof value === 'string' ? value.replace(FORMULA, "'$&") : String(value ?? '');
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Takes off the apostrophe that `csvLine` puts before what looks like a formula.
 * @param {string} text
 */
export function withoutFormulaGuard(text) {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/**
 * Excel takes a CSV file for UTF-8 only if it starts with a byte-order mark.
 * @param {string[]} lines
 */
export function csvBlob(lines) {
  return new Blob(['\ufeff', ...lines], { type: 'text/csv' });
}
