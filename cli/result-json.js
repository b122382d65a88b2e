// What `run --json` prints.

/** @import { Ensemble, Measures, Report } from '../web/lib/index.js' */

/**
 * One JSON object, with a line for each run, in pieces: a large ensemble outgrows a string.
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @returns {Generator<string>}
 */
export function* resultJson(report, { people, runs, summary, measures }) {
  const { scenario, title, preset, seed, params } = report;
  const members = { engine: scenario?.engine, title, preset, seed, params, people, summary };
  const measured = measures && { measures: withHeatRows(measures, report.grid?.width ?? 1) };

  yield '{\n';
  for (const [key, value] of Object.entries({ ...members, ...measured })) {
    yield `  "${key}": ${JSON.stringify(value)},\n`;
  }
  yield '  "runs": [\n';
  for (const [index, run] of runs.entries()) {
    yield `    ${JSON.stringify(run)}${index < runs.length - 1 ? ',' : ''}\n`;
  }
  yield '  ]\n}\n';
}

/**
 * Lays the heat map out like the scenario's map: in rows, the top one first.
 * @param {Measures} measures
 * @param {number} width
 */
function withHeatRows(measures, width) {
  if (!measures.heat) return measures;
  // A float has seven digits; the rest would be noise from widening it.
  const cells = Array.from(measures.heat, (steps) => Number(steps.toPrecision(7)));
  const rows = Array.from({ length: cells.length / width }, (_, y) =>
    cells.slice(y * width, (y + 1) * width),
  );
  return { ...measures, heat: rows.reverse() };
}
