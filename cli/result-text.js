// What `run` says to a person. A drill that leaves anyone inside is a failure, and is said first.

import { counted } from '../web/lib/wording.js';
import { table } from './layout.js';
import { describeSchool } from './school-text.js';

/** @import { Ensemble, Measures, Report, RunResult, Statistics } from '../web/lib/index.js' */

/** The measures that a line of text can sum up. */
export const MEASURES_IN_TEXT = ['headways', 'outflow', 'conflicts', 'queues', 'supervision'];

const MOST_PEOPLE_LISTED = 10;
const STATISTICS = /** @type {const} */ (['mean', 'sd', 'min', 'p50', 'p95', 'max']);

/**
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @returns {string[]}
 */
export function describeResult(report, ensemble) {
  const finished = ensemble.runs.filter((run) => run.status === 'evacuated');
  return [
    ...(report.title ? [report.title] : []),
    describeSetting(report, ensemble.runs),
    ...describeFailures(report, ensemble),
    ...(finished.length > 0 ? describeTimes(ensemble) : []),
    ...(finished.length > 0 && report.params.choice === 'cheapest'
      ? [describeTicks(finished)]
      : []),
    ...(finished.length > 0 ? describeGates(finished) : []),
    ...describeMeasures(ensemble.measures),
    ...(finished.length > 0 ? describeSchool(report, finished, ensemble.measures?.queues) : []),
  ];
}

/**
 * How many drills failed, and who was where in the first of them.
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @returns {string[]} Empty if none failed.
 */
export function describeFailures({ params }, { people, runs }) {
  const failed = runs.filter((run) => run.status !== 'evacuated');
  if (failed.length === 0) return [];
  const [first] = failed;
  const outcome =
    `${first.status} after ${counted(first.steps, 'step')}, ` +
    `with ${first.remaining} of ${persons(people)} still inside:`;
  const details = listInside(first);
  if (first.status === 'stalled' && first.steps === params.maxSteps) {
    details.push('That is the limit maxSteps. Raise it to let the drill go on.');
  }
  if (runs.length === 1) return [`The drill failed. It ended as ${outcome}`, ...details];

  const stalled = failed.filter((run) => run.status === 'stalled').length;
  const causes = `${failed.length - stalled} trapped, ${stalled} stalled`;
  return [
    `${failed.length} of ${runs.length} drills failed (${causes}).`,
    `The first, --seed ${first.seed}, ended as ${outcome}`,
    ...details,
  ];
}

/** @param {RunResult} run */
function listInside({ inside = [] }) {
  const lines = inside.slice(0, MOST_PEOPLE_LISTED).map(({ id, kind, cell, trapped }) => {
    return `  ${kind} ${id} at (${cell.join(', ')})${trapped ? ', with no way out' : ''}`;
  });
  const unlisted = inside.length - lines.length;
  return unlisted > 0 ? [...lines, `  and ${unlisted} more, whom --json lists`] : lines;
}

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 */
function describeSetting({ people, preset, params, seed }, runs) {
  const seeds = runs.length === 1 ? `seed ${seed}` : `seeds ${seed} to ${seed + runs.length - 1}`;
  const [metres, seconds] = [params.cellMetres, params.stepSeconds].map((value) =>
    Number(Number(value).toPrecision(3)),
  );
  return `${persons(people)}, ${seeds}, preset ${preset} (${metres} m a cell, ${seconds} s a step)`;
}

/** @param {Ensemble} ensemble With at least one finished run. */
function describeTimes({ runs, summary }) {
  if (runs.length === 1) {
    const [{ seconds, steps }] = runs;
    return [`Everyone is out in ${seconds.toFixed(1)} s (${counted(steps, 'step')}).`];
  }
  const finished = runs.length - summary.unfinished;
  /** @param {Statistics} statistics */
  const cells = (statistics) => STATISTICS.map((name) => statistics[name]?.toFixed(1) ?? '-');
  const mean = `in ${summary.seconds.mean?.toFixed(1)} s on average`;
  return [
    summary.unfinished === 0
      ? `Everyone is out in all ${finished} drills, ${mean}.`
      : `Everyone is out in only ${counted(finished, 'drill')}, ${mean}. Without the failures:`,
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
  const total = Number(average(runs.map((run) => run.steps)).toFixed(1));
  const escapeTime = average(runs.map((run) => run.meanEscapeSteps)).toFixed(1);
  const averaged = runs.length > 1 ? ', on average' : '';
  return `Total ticks: ${total}. Mean escape time: ${escapeTime} ticks${averaged}.`;
}

/** @param {Partial<Measures>} [measures] */
function describeMeasures({ headways, outflow, conflicts } = {}) {
  const lines = [];
  if (headways?.length === 0) lines.push('Headway: none, as fewer than two people left.');
  else if (headways) lines.push(`Headway: ${average(headways).toFixed(3)} s on average.`);
  if (outflow) {
    const peak = outflow.reduce((most, flow) => Math.max(most, flow), 0);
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

/** @param {RunResult[]} runs */
function describeGates(runs) {
  return Object.keys(runs[0].gates).map((name) => {
    const count = Number(average(runs.map((run) => run.gates[name].count)).toFixed(1));
    const flows = runs.flatMap((run) => run.gates[name].flow ?? []);
    const flow = flows.length > 0 ? `, ${average(flows).toFixed(2)} a second` : '';
    return `Gate ${name}: ${persons(count)}${flow}${runs.length > 1 ? ', on average' : ''}.`;
  });
}

/** @param {number[]} values */
function average(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** @param {number} count */
function persons(count) {
  return counted(count, 'person', 'people');
}
