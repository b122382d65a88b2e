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
  yield csvLine(runColumns(gates));
  for (const run of runs) yield csvLine(runValues(run, gates));
}

/**
 * @param {string[]} gates
 * @returns {string[]}
 */
export function runColumns(gates) {
  return [...RUN_COLUMNS, ...gates.flatMap((name) => [`gate.${name}.count`, `gate.${name}.flow`])];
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
 * Undoes `csvLine`, but leaves every value as text.
 * @param {string} line
 */
export function csvFields(line) {
  const fields = `,${line.replace(/\r?\n$/, '')}`.matchAll(/,(?:"((?:[^"]|"")*)"|([^,]*))/g);
  return Array.from(fields, ([, quoted, plain]) => {
    const text = plain ?? quoted.replaceAll('""', '"');
    return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
  });
}
