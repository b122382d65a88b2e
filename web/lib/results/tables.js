// The figures of each class, exit and gate, as means over many drills.

/** @import { Report, RunResult } from '../types.js' */

import { exitNear } from '../exits.js';
import { isFinished, meanOf } from '../statistics.js';
import { counted, formatCount, formatFigure } from '../wording.js';

/**
 * A row starts with its name.
 * @typedef {{ title: string, columns: string[], rows: string[][] }} Table
 */

const FLOW = 'Flow (per s)';

/**
 * The drills that finished or, if none did, all of them. A table that does not apply has no rows.
 * @param {Report} report
 * @param {RunResult[]} all At least one.
 */
export function summariseRuns(report, all) {
  const finished = all.filter(isFinished);
  const runs = finished.length > 0 ? finished : all;
  const kind = finished.length > 0 ? 'finished drill' : 'failed drill';
  return {
    basis: `Means over ${counted(runs.length, finished.length === all.length ? 'drill' : kind)}.`,
    classes: classTable(report, runs),
    straggling: stragglingTable(report, runs),
    exits: exitTable(runs),
    gates: gateTable(runs),
    queuing: describeQueuing(runs),
  };
}

/**
 * Two tables of the same things as one, for where there is room.
 * @param {Table} left
 * @param {Table} right
 * @returns {Table}
 */
export function sideBySide(left, right) {
  if (left.rows.length === 0) return right;
  if (right.rows.length === 0) return left;
  const blank = right.columns.map(() => '–');
  return {
    title: left.title,
    columns: [...left.columns, ...right.columns.slice(1)],
    rows: left.rows.map((row, at) => [...row, ...(right.rows[at] ?? blank).slice(1)]),
  };
}

/** @param {Report} report */
export function explainStraggling({ params }) {
  return (
    'To teacher and Farthest are a child’s walk to her. ' +
    `Away is a child’s time more than ${params.sight} m from her.`
  );
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @returns {Table}
 */
function classTable(report, runs) {
  const rows = (runs[0].classes ?? []).map(({ name }, at) => {
    const own = runs.flatMap((run) => run.classes?.[at] ?? []);
    const [out, people] = [headCount(own, 'evacuated'), headCount(own, 'people')];
    const allOut = own.filter(({ evacuated, people }) => evacuated === people);
    return [
      name,
      allOut.length === own.length ? people : `${out} of ${people}`,
      mean(allOut, 'seconds'),
      mean(own, 'queueSeconds'),
    ];
  });
  if (runs[0].classes) rows.push(...trappedRow(report, runs));
  return { title: 'Classes', columns: ['Class', 'People', 'All out (s)', 'Queued (s)'], rows };
}

/**
 * Teachers and children who start with no way out are in none of the engine's classes.
 * @param {Report} report
 * @param {RunResult[]} runs
 * @returns {string[][]} One row for them all, or none.
 */
function trappedRow(report, runs) {
  const counts = runs.map(({ inside = [] }) => ({
    people: inside.filter(({ kind, cell }) => kind !== 'adult' && !exitNear(report, cell)).length,
  }));
  if (counts.every(({ people }) => people === 0)) return [];
  const names = report.teachers.filter(({ trapped }) => trapped).map(({ name }) => name);
  return [
    [`Trapped: ${names.join(', ') || 'children'}`, `0 of ${headCount(counts, 'people')}`, '–', '–'],
  ];
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @returns {Table}
 */
function stragglingTable(report, runs) {
  const led = report.teachers.filter(({ trapped }) => !trapped);
  const rows = (runs[0].supervision ?? []).map((_, at) => {
    const own = runs.flatMap((run) => run.supervision?.[at] ?? []);
    const { name } = led[at];
    return [name, mean(own, 'meanMetres'), mean(own, 'maxMetres'), mean(own, 'secondsAway')];
  });
  const columns = ['Class', 'To teacher (m)', 'Farthest (m)', 'Away (s)'];
  return { title: 'Straggling', columns, rows };
}

/**
 * @param {RunResult[]} runs
 * @returns {Table}
 */
function exitTable(runs) {
  const rows = (runs[0].exits ?? []).map(({ name }, at) => {
    const own = runs.flatMap((run) => run.exits?.[at] ?? []);
    return [
      name,
      headCount(own, 'count'),
      mean(own, 'first'),
      mean(own, 'last'),
      mean(own, 'flow', 2),
    ];
  });
  return { title: 'Exits', columns: ['Exit', 'People', 'First (s)', 'Last (s)', FLOW], rows };
}

/**
 * @param {RunResult[]} runs
 * @returns {Table}
 */
export function gateTable(runs) {
  const rows = Object.keys(runs[0].gates).map((name) => {
    const own = runs.map((run) => run.gates[name]);
    return [name, headCount(own, 'count'), mean(own, 'flow', 2)];
  });
  return { title: 'Gates', columns: ['Gate', 'People', FLOW], rows };
}

/**
 * @param {RunResult[]} runs
 * @returns {string} Empty if nobody queued, or the model does not time queues.
 */
function describeQueuing(runs) {
  const queues = runs.flatMap((run) => run.queue ?? []);
  if (!queues.some(({ maxSeconds }) => maxSeconds > 0)) return '';
  const [usual, longest] = [mean(queues, 'meanSeconds'), mean(queues, 'maxSeconds')];
  return `People queued for ${usual} s on average, and the unluckiest for ${longest} s.`;
}

/**
 * Over the entries that have a value.
 * @template {string} Key
 * @param {Record<Key, number | null>[]} entries
 * @param {Key} key
 */
function mean(entries, key, digits = 1) {
  const values = entries.map((entry) => entry[key]).filter((value) => value !== null);
  return formatFigure(values.length > 0 ? meanOf(values) : null, digits);
}

/**
 * A mean that shows a fraction only where it has one.
 * @template {string} Key
 * @param {Record<Key, number>[]} entries
 * @param {Key} key
 */
function headCount(entries, key) {
  return formatCount(Number(mean(entries, key)));
}
