// What `run` says to a person. A drill that leaves anyone inside is a failure, and is said first.

import { describeEndings, describeFailed, describeSeeds } from '../web/lib/results/drills.js';
import { describeExposure, describeStall } from '../web/lib/results/failures.js';
import { jamTable, worstCells } from '../web/lib/results/jams.js';
import { describeStart, NOBODY } from '../web/lib/results/people.js';
import { sideBySide, summariseRuns } from '../web/lib/results/tables.js';
import { NOMINAL } from '../web/lib/results/warnings.js';
import { isFinished, meanOf } from '../web/lib/statistics.js';
import {
  counted,
  countPeople,
  formatCell,
  formatCount,
  formatFigure,
  formatSeconds,
  PERSON,
} from '../web/lib/wording.js';
import { table } from './layout.js';

/** @import { Table } from '../web/lib/results/tables.js' */
/** @import { Ensemble, Measures, Report, RunResult, Statistics } from '../web/lib/index.js' */

/** The measures that a line of text can sum up. */
export const MEASURES_IN_TEXT = ['headways', 'outflow', 'conflicts', 'queues', 'supervision'];

const MAX_PEOPLE_LISTED = 10;
const STATISTICS = /** @type {const} */ (['mean', 'sd', 'min', 'p50', 'p95', 'max']);

/**
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @returns {string[]}
 */
export function describeResult(report, ensemble) {
  if (report.people === 0) return [NOBODY];
  const finished = ensemble.runs.filter(isFinished);
  const inTicks = finished.length > 0 && report.features.includes('costField');
  return [
    ...(report.title ? [report.title] : []),
    describeSetting(report, ensemble.runs),
    ...(report.inUse.includes('delay') ? [describeStart(report)] : []),
    ...(report.features.includes('nominalTime') ? [NOMINAL] : []),
    ...describeFailures(report, ensemble),
    ...(finished.length > 0 ? describeTimes(ensemble) : []),
    ...(inTicks ? [describeTicks(finished)] : []),
    ...describeMeasures(ensemble.measures),
    ...describeParts(report, ensemble),
  ];
}

/**
 * How many drills are no pass, and why.
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @returns {string[]} Empty if all are.
 */
export function describeFailures(report, ensemble) {
  const exposure = describeExposure(ensemble.runs);
  return [...describeUnfinished(report, ensemble), ...(exposure ? [exposure] : [])];
}

/**
 * With who was where in the first of them.
 * @param {Report} report
 * @param {Ensemble} ensemble
 */
function describeUnfinished(report, { people, runs }) {
  const failed = runs.filter((run) => !isFinished(run));
  if (failed.length === 0) return [];
  const [first] = failed;
  const outcome =
    `${first.status} after ${counted(first.steps, 'step')}, ` +
    `with ${formatCount(first.remaining)} of ${countPeople(people)} still inside:`;
  const details = [
    ...listInside(first),
    ...(first.stalled ?? []).map((one) => describeStall(report, one)),
  ];
  if (first.status === 'stalled' && first.steps === report.params.maxSteps) {
    details.push('That is the limit maxSteps. Raise it to let the drill go on.');
  }
  const stalled = failed.filter((run) => run.status === 'stalled').length;
  const causes = `${formatCount(failed.length - stalled)} trapped, ${formatCount(stalled)} stalled`;
  const which = runs.length === 1 ? 'It' : `Of those, ${causes}. The first, --seed ${first.seed},`;
  return [describeFailed(failed.length, runs.length), `${which} ended as ${outcome}`, ...details];
}

/** @param {RunResult} run */
function listInside({ inside = [] }) {
  const lines = inside.slice(0, MAX_PEOPLE_LISTED).map(({ id, kind, cell, trapped }) => {
    return `  ${PERSON[kind]} ${id} at ${formatCell(cell)}${trapped ? ', with no way out' : ''}`;
  });
  const unlisted = inside.length - lines.length;
  return unlisted > 0
    ? [...lines, `  and ${formatCount(unlisted)} more, whom --json lists`]
    : lines;
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 */
function describeSetting({ people, preset, params }, runs) {
  const [metres, seconds] = [params.cellMetres, params.stepSeconds].map((value) =>
    Number(Number(value).toPrecision(3)),
  );
  const scale = `${metres} m a cell, ${seconds} s a step`;
  return `${countPeople(people)}, ${describeSeeds(runs)}, preset ${preset} (${scale})`;
}

/** @param {Ensemble} ensemble With at least one finished run. */
function describeTimes({ runs, summary }) {
  if (runs.length === 1) {
    const [{ seconds, steps }] = runs;
    return [`Everyone is out in ${formatSeconds(seconds)} (${counted(steps, 'step')}).`];
  }
  /** @param {Statistics} statistics */
  const cells = (statistics) => STATISTICS.map((name) => formatFigure(statistics[name]));
  const finished = counted(runs.length - summary.unfinished, 'drill');
  return [
    summary.unfinished === 0
      ? describeEndings(runs)
      : `Without the failures, over ${finished} that finished:`,
    ...table([
      ['', ...STATISTICS],
      ['  seconds', ...cells(summary.seconds)],
      ['  steps', ...cells(summary.steps)],
    ]),
  ];
}

/**
 * Evac Sim's two measures.
 * @param {RunResult[]} runs
 */
function describeTicks(runs) {
  const total = Number(meanOf(runs.map((run) => run.steps)).toFixed(1));
  const escapeTime = meanOf(runs.map((run) => run.meanEscapeSteps)).toFixed(1);
  const averaged = runs.length > 1 ? ', on average' : '';
  return `Total ticks: ${total}. Mean escape time: ${escapeTime} ticks${averaged}.`;
}

/** @param {Partial<Measures>} [measures] */
function describeMeasures({ headways, outflow, conflicts } = {}) {
  const lines = [];
  if (headways?.length === 0) lines.push('Headway: none, as fewer than two people left.');
  else if (headways) lines.push(`Headway: ${meanOf(headways).toFixed(3)} s on average.`);
  if (outflow) {
    const peak = outflow.reduce((max, flow) => Math.max(max, flow), 0);
    const when = peak > 0 ? `, in step ${outflow.indexOf(peak) + 1}` : '';
    lines.push(`Outflow: at most ${peak.toFixed(2)} people a step${when}.`);
  }
  if (conflicts) {
    const { claimed, contested, blocked } = conflicts;
    lines.push(
      `Conflicts: of ${claimed.toFixed(1)} cells claimed in a drill, ` +
        `${contested.toFixed(1)} were contested and ${blocked.toFixed(1)} blocked.`,
    );
  }
  return lines;
}

/**
 * Each gate, class and exit, and the jams.
 * @param {Report} report
 * @param {Ensemble} ensemble
 */
function describeParts(report, { runs, measures }) {
  const { basis, classes, straggling, exits, gates, queuing } = summariseRuns(report, runs);
  const paragraphs = [linesOf(gates)];
  // One drill of one class through one exit needs no tables.
  if (runs.length > 1 || classes.rows.length > 1 || exits.rows.length > 1) {
    const jams = jamTable(report, worstCells(report, measures?.queues ?? []));
    paragraphs.push(
      linesOf(sideBySide(classes, straggling)),
      linesOf(exits),
      queuing ? [queuing, ...linesOf(jams)] : [],
    );
  }
  const lines = paragraphs.flatMap((each) => (each.length > 0 ? ['', ...each] : []));
  return lines.length > 0 && runs.length > 1 ? ['', basis, ...lines.slice(1)] : lines;
}

/** @param {Table} figures */
function linesOf({ columns, rows }) {
  if (rows.length === 0) return [];
  return table([columns, ...rows.map(([name, ...cells]) => [`  ${name}`, ...cells])]);
}
