// The figures of each class, exit and gate.

/** @import { RunResult } from '../types.js' */
/** @import { ReportedClass } from './classes.js' */

import { classLabel } from './classes.js';
import { html, table } from './markup.js';
import { isFinished } from './verdict.js';
import { counted, figure } from './wording.js';

/**
 * @param {RunResult[]} runs
 * @param {ReportedClass[]} classes
 * @param {number} sightMetres
 */
export function resultTables(runs, classes, sightMetres) {
  const finished = runs.filter(isFinished);
  const used = finished.length > 0 ? finished : runs;
  /** @type {(read: (run: RunResult) => number | null | undefined, digits?: number) => string} */
  const mean = (read, digits) => {
    const values = used.flatMap((run) => read(run) ?? []);
    return figure(values.length ? values.reduce((a, b) => a + b) / values.length : null, digits);
  };
  /** @type {(run: RunResult, i: number) => number | null | undefined} */
  const timeOut = (run, i) => {
    const own = run.classes?.[i];
    return own && own.evacuated === own.people ? own.seconds : null;
  };
  const classRows = classes.map((group, i) => [
    classLabel(group),
    runs[0].classes?.[i]?.people ?? group.children + 1,
    mean((run) => timeOut(run, i)),
    mean((run) => run.classes?.[i]?.queueSeconds),
    mean((run) => run.supervision?.[i]?.meanMetres),
    mean((run) => run.supervision?.[i]?.maxMetres),
    mean((run) => run.supervision?.[i]?.secondsAway),
  ]);
  const exitRows = (runs[0].exits ?? []).map(({ name, cell }, i) => [
    `E${i + 1}. ${name || `at cell (${cell.join(', ')})`}`,
    mean((run) => run.exits?.[i].count),
    mean((run) => run.exits?.[i].first),
    mean((run) => run.exits?.[i].last),
    mean((run) => run.exits?.[i].flow, 2),
  ]);
  const gateRows = Object.keys(runs[0].gates).map((name) => [
    name,
    mean((run) => run.gates[name].count),
    mean((run) => run.gates[name].flow, 2),
  ]);
  const flow = 'Flow (persons/s)';
  const straggling = ['To teacher (m)', 'Farthest (m)', 'Away (s)'];
  return html`<p>Means over ${counted(used.length, finished.length > 0 ? 'finished drill' : 'unfinished drill')}.
${!runs[0].exits && 'This model keeps no times for each class or exit.'}</p>
${table(['Class', 'People', 'All out (s)', 'Queued (s)', ...straggling], classRows, 1)}
${
  classes.length > 0 &&
  html`<p class="note">People include the teacher. Queued is for each person. To teacher and Farthest
are a child’s walk to her. Away is a child’s time more than ${sightMetres} m from her.</p>`
}
${table(['Exit', 'People', 'First out (s)', 'Last out (s)', flow], exitRows, 1)}
${table(['Counting line', 'People', flow], gateRows, 1)}`;
}
