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
  const measured = measures && { measures: withMapRows(measures, report.grid?.width ?? 1) };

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
 * Lays the measures of each cell out like the scenario's map: in rows, the top one first.
 * @param {Measures} measures
 * @param {number} width
 */
function withMapRows(measures, width) {
  const { heat, queues } = measures;
  return {
    ...measures,
    heat: heat && mapRows(heat, width),
    queues: queues && mapRows(queues, width),
  };
}

/**
 * @param {Float32Array} values
 * @param {number} width
 */
function mapRows(values, width) {
  // A float has seven digits; the rest would be noise from widening it.
  const cells = Array.from(values, (value) => Number(value.toPrecision(7)));
  return Array.from({ length: cells.length / width }, (_, y) =>
    cells.slice(y * width, (y + 1) * width),
  ).reverse();
}
