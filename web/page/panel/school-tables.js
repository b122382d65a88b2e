// The results for each class and exit, and the queues, as means over many drills.

/** @import { Cell, Measures, Report, RunResult } from '../../lib/index.js' */

import { formatCell } from '../../lib/wording.js';

const WORST_QUEUES = 5;
/** In cells. A queue is summed over a square that reaches so far from its worst cell. */
const QUEUE_REACH = 3;

/**
 * @param {{ runs: RunResult[], measures?: Measures, report: Report }} answer
 * @returns {{ title: string, columns: string[], rows: string[][] }[]}
 */
export function schoolTables({ runs, measures, report }) {
  /** @type {(read: (run: RunResult) => number | null | undefined, digits?: number) => string} */
  const mean = (read, digits = 1) => {
    const values = runs.map(read).filter((value) => typeof value === 'number');
    const sum = values.reduce((total, value) => total + value, 0);
    return values.length > 0 ? (sum / values.length).toFixed(digits) : '–';
  };
  const { classes = [], exits = [], supervision = [], queue } = runs[0] ?? {};
  /** @param {number} at */
  const nameOf = (at) => classes[at]?.name || `Class ${at + 1}`;
  return [
    {
      title: 'Classes',
      columns: ['Class', 'Out', 'Time (s)', 'Queued (s)'],
      rows: classes.map((_, at) => [
        nameOf(at),
        `${Number(mean((run) => run.classes?.[at].evacuated))}/${Number(mean((run) => run.classes?.[at].people))}`,
        mean(({ classes: all }) =>
          all?.[at].evacuated === all?.[at].people ? all?.[at].seconds : null,
        ),
        mean((run) => run.classes?.[at].queueSeconds),
      ]),
    },
    {
      title: 'Exits',
      columns: ['Exit', 'People', 'First (s)', 'Last (s)', 'Per s'],
      rows: exits.map(({ name, cell }, at) => [
        name || formatCell(cell),
        mean((run) => run.exits?.[at].count),
        mean((run) => run.exits?.[at].first),
        mean((run) => run.exits?.[at].last),
        mean((run) => run.exits?.[at].flow, 2),
      ]),
    },
    {
      title: 'Straggling from the teacher',
      columns: ['Class', 'Mean (m)', 'Most (m)', 'Away (s)'],
      rows: supervision.map((_, at) => [
        nameOf(at),
        mean((run) => run.supervision?.[at].meanMetres),
        mean((run) => run.supervision?.[at].maxMetres),
        mean((run) => run.supervision?.[at].secondsAway),
      ]),
    },
    {
      title: 'Time spent queuing',
      columns: ['Who', 'Seconds'],
      rows: queue
        ? [
            ['The mean person', mean((run) => run.queue?.meanSeconds)],
            ['Whoever queued longest', mean((run) => run.queue?.maxSeconds)],
          ]
        : [],
    },
    {
      title: 'Where people queued',
      columns: ['Around', 'Person-seconds'],
      rows: worstQueues(measures?.queues ?? [], report.grid?.width ?? 1).map(
        ({ cell, seconds }) => [describeSpot(cell, report), seconds.toFixed(1)],
      ),
    },
  ];
}

/**
 * @param {ArrayLike<number>} queues Person-seconds on each cell.
 * @param {number} width
 * @returns {{ cell: Cell, seconds: number }[]} The longest first. No cell counts twice.
 */
export function worstQueues(queues, width) {
  const left = Float32Array.from(queues);
  const found = [];
  while (found.length < WORST_QUEUES) {
    const peak = left.reduce((best, value, at) => (value > left[best] ? at : best), 0);
    if (!(left[peak] > 0)) break;
    const [x, y] = [peak % width, Math.floor(peak / width)];
    let seconds = 0;
    for (let row = Math.max(y - QUEUE_REACH, 0); row <= y + QUEUE_REACH; row++) {
      const stretch = left.subarray(
        row * width + Math.max(x - QUEUE_REACH, 0),
        row * width + Math.min(x + QUEUE_REACH + 1, width),
      );
      seconds += stretch.reduce((sum, value) => sum + value, 0);
      stretch.fill(0);
    }
    found.push({ cell: /** @type {Cell} */ ([x, y]), seconds });
  }
  return found.sort((a, b) => b.seconds - a.seconds);
}

/**
 * @param {Cell} cell
 * @param {Report} report
 */
function describeSpot(cell, { places, gates }) {
  const near = [...places, ...gates.map(({ name, from }) => ({ name, cell: from }))]
    .map(({ name, cell: [x, y] }) => ({ name, cells: Math.hypot(x - cell[0], y - cell[1]) }))
    .filter(({ cells }) => cells <= QUEUE_REACH + 1)
    .sort((a, b) => a.cells - b.cells)[0];
  return near ? `${near.name} ${formatCell(cell)}` : formatCell(cell);
}
