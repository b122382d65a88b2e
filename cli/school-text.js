// What `run` says of each class and exit, and of the queues.

import { table } from './layout.js';

/** @import { Cell, Report, RunResult } from '../web/lib/index.js' */

const MOST_SPOTS = 3;
/** A spot reaches this many cells from its worst cell: about the crowd at one door. */
const SPOT_CELLS = 4;

/**
 * @param {Report} report
 * @param {RunResult[]} runs Those in which everyone got out; at least one.
 * @param {Float32Array} [queues] Person-seconds held up on each cell.
 * @returns {string[]}
 */
export function describeSchool(report, runs, queues) {
  const [{ classes = [], exits = [] }] = runs;
  // One drill of one class through one exit has been told in full by now.
  if (runs.length === 1 && classes.length < 2 && exits.length < 2) return [];
  return [
    classes.length > 0 ? classTable(runs) : [],
    exits.length > 0 ? exitTable(runs) : [],
    describeQueues(report, runs, queues),
  ].flatMap((lines) => (lines.length > 0 ? ['', ...lines] : []));
}

/** @param {RunResult[]} runs */
function classTable(runs) {
  const watched = Boolean(runs[0].supervision);
  const rows = (runs[0].classes ?? []).map(({ name, people }, i) => [
    `  ${name || `class ${i + 1}`}`,
    `${people}`,
    mean(runs, (run) => run.classes?.[i].seconds),
    mean(runs, (run) => run.classes?.[i].queueSeconds),
    ...(watched
      ? /** @type {const} */ (['meanMetres', 'maxMetres', 'secondsAway']).map((key) =>
          mean(runs, (run) => run.supervision?.[i]?.[key]),
        )
      : []),
  ]);
  const straggling = watched ? ['to teacher (m)', 'farthest (m)', 'away (s)'] : [];
  return table([['Class', 'people', 'out (s)', 'queued (s)', ...straggling], ...rows]);
}

/** @param {RunResult[]} runs */
function exitTable(runs) {
  const rows = (runs[0].exits ?? []).map(({ name, cell }, i) => [
    `  ${name || `at (${cell.join(', ')})`}`,
    mean(runs, (run) => run.exits?.[i].count),
    mean(runs, (run) => run.exits?.[i].first),
    mean(runs, (run) => run.exits?.[i].last),
    mean(runs, (run) => run.exits?.[i].flow, 2),
  ]);
  return table([['Exit', 'people', 'first (s)', 'last (s)', 'a second'], ...rows]);
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {Float32Array} [queues]
 */
function describeQueues(report, runs, queues) {
  if (!runs.some((run) => run.queue?.maxSeconds)) return [];
  const usual = mean(runs, (run) => run.queue?.meanSeconds);
  const longest = mean(runs, (run) => run.queue?.maxSeconds);
  const spots = queues && report.grid ? worstSpots(queues, report.grid.width) : [];
  const lead = spots.length > 0 ? ' Most of all:' : '';
  return [
    `People queued for ${usual} s on average, and the unluckiest for ${longest} s.${lead}`,
    ...spots.map(
      ({ cell, seconds }) => `  ${seconds.toFixed(1)} person-seconds ${whereIs(cell, report)}`,
    ),
  ];
}

/**
 * @param {Float32Array} queues
 * @param {number} width
 */
function worstSpots(queues, width) {
  let held = [...queues.keys()]
    .filter((index) => queues[index] > 0)
    .map((index) => ({
      cell: /** @type {Cell} */ ([index % width, Math.floor(index / width)]),
      seconds: queues[index],
    }))
    .sort((a, b) => b.seconds - a.seconds);
  const spots = [];
  while (held.length > 0 && spots.length < MOST_SPOTS) {
    const [{ cell }] = held;
    const around = held.filter((other) => cellsApart(cell, other.cell) <= SPOT_CELLS);
    held = held.filter((other) => cellsApart(cell, other.cell) > SPOT_CELLS);
    spots.push({ cell, seconds: around.reduce((sum, { seconds }) => sum + seconds, 0) });
  }
  return spots.sort((a, b) => b.seconds - a.seconds);
}

/**
 * @param {Cell} cell
 * @param {Report} report
 */
function whereIs(cell, { floors, stairs, places }) {
  const [x, y] = cell;
  /** @param {number[] | null} area */
  const holds = (area) => area && x >= area[0] && y >= area[1] && x <= area[2] && y <= area[3];
  const stair = stairs.find(({ area, continues }) => holds(area) || holds(continues));
  const [place] = places
    .filter((other) => cellsApart(cell, other.cell) <= SPOT_CELLS)
    .sort((a, b) => cellsApart(cell, a.cell) - cellsApart(cell, b.cell));
  const landmark = stair?.name ? `on ${stair.name}` : place && `by ${place.name}`;
  const floor = floors.find(({ area }) => holds(area))?.name;
  return [`around (${x}, ${y})`, floor, landmark].filter(Boolean).join(', ');
}

/**
 * @param {Cell} a
 * @param {Cell} b
 */
function cellsApart(a, b) {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

/**
 * Over the runs that have a value.
 * @param {RunResult[]} runs
 * @param {(run: RunResult) => number | null | undefined} read
 */
function mean(runs, read, digits = 1) {
  const values = runs.flatMap((run) => read(run) ?? []);
  if (values.length === 0) return '-';
  return (values.reduce((sum, value) => sum + value) / values.length).toFixed(digits);
}
