// Results as tidy CSV (RFC 4180 quoting), which pandas, R and spreadsheets read as it is.

/** @import { RunResult } from './types.js' */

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
  // The prefix also keeps a spreadsheet from taking a gate named "=1+1" for a formula.
  const gateColumns = gates.flatMap((name) => [`gate.${name}.count`, `gate.${name}.flow`]);
  yield csvLine([...RUN_COLUMNS, ...gateColumns]);
  for (const run of runs) {
    const gateValues = gates.flatMap((name) => [run.gates[name].count, run.gates[name].flow]);
    yield csvLine([...RUN_COLUMNS.map((column) => run[column]), ...gateValues]);
  }
}

/** @param {(string | number | boolean | null)[]} values */
export function csvLine(values) {
  return `${values.map(field).join(',')}\n`;
}

/** @param {string | number | boolean | null} value */
function field(value) {
  const text = String(value ?? '');
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
