// The grids that a sweep by point has run: which parameters it varied, and each scenario's rows.

import { checkOutput } from '../../web/lib/studies/sensitivity.js';
import { InputError } from '../exit-status.js';
import { SweepFile } from './sweep-file.js';

/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */

/**
 * @param {Engine} engine
 * @param {string} path
 * @param {string} output A result, or a column of the user's own.
 * @returns {Promise<{ names: string[], scenarios: Map<string, Row[]> }>}
 * @throws {InputError | RangeError}
 */
export async function readGrids(engine, path, output) {
  const file = await SweepFile.open(path, engine.parameters);
  try {
    if (!file?.columns.isByPoint || file.isEmpty) {
      throw new InputError(
        `${path} holds no rows from firedrill sweep --per point, under a header with the ` +
          'columns point, scenario, seed and unfinished.',
      );
    }
    const { columns, label } = file;
    if (label && label.shard.count > 1) {
      throw new InputError(`${path} is one shard. Merge them all first.`);
    }
    checkOutput([...columns.names, ...columns.others], output);
    if (columns.others.includes(output)) columns.include(output);
    const rows = await file.load();
    const shortfall = label && (await file.shortfall());
    if (shortfall) throw new InputError(shortfall);
    file.warn([output, ...columns.parameters]);

    /** @type {Map<string, Row[]>} */
    const scenarios = new Map(rows.map(({ scenario }) => [`${scenario}`, []]));
    for (const row of rows) scenarios.get(`${row.scenario}`)?.push(row);
    const [first] = scenarios.values();
    const names = axesOf(first, columns.parameters);
    for (const [scenario, own] of scenarios) {
      refuseHiddenAxis(path, own, names, output);
      const points = names.reduce((count, name) => count * countLevels(rows, [name]), 1);
      if (countLevels(own, names) === points) continue;
      const remedy = label ? 'Was a value changed?' : 'Run its sweep to the end.';
      const grid = `its grid of ${names.join(', ')} for ${scenario}`;
      throw new InputError(`${path} lacks some points of ${grid}. ${remedy}`);
    }
    return { names, scenarios };
  } finally {
    await file?.close();
  }
}

/**
 * A column that another determines came from --with, and is no input of its own.
 * @param {Row[]} rows
 * @param {string[]} parameters
 */
function axesOf(rows, parameters) {
  /** @param {string[]} names */
  const levels = (...names) => countLevels(rows, names);
  const varied = parameters.filter((name) => levels(name) > 1);
  return varied.filter(
    (name, i) =>
      !varied.some(
        (lead, j) => levels(lead, name) === levels(lead) && (j < i || levels(lead) > levels(name)),
      ),
  );
}

/**
 * All points use the same seeds, so equal values give equal results.
 * @param {string} path
 * @param {Row[]} rows Of one scenario.
 * @param {string[]} names
 * @param {string} output
 */
function refuseHiddenAxis(path, rows, names, output) {
  /** @type {Map<string, Row>} */
  const seen = new Map();
  for (const row of rows) {
    const twin = seen.get(keyOf(row, names)) ?? row;
    seen.set(keyOf(row, names), twin);
    if (twin[output] === row[output]) continue;
    throw new InputError(
      `${path}: points ${twin.point} and ${row.point} differ in ${output}, but in no parameter. ` +
        "Was a parameter's value changed, or its column deleted or renamed?",
    );
  }
}

/** @type {(rows: Row[], names: string[]) => number} */
const countLevels = (rows, names) => new Set(rows.map((row) => keyOf(row, names))).size;

/** @type {(row: Row, names: string[]) => string} */
const keyOf = (row, names) => `${names.map((name) => row[name])}`;
