// The figures of each class, exit and gate.

/** @import { Report, RunResult } from '../types.js' */
/** @import { ReportedClass } from './classes.js' */

import { explainStraggling, sideBySide, summariseRuns } from '../results/tables.js';
import { classLabel } from './classes.js';
import { figureTable, html } from './markup.js';

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {ReportedClass[]} groups
 */
export function resultTables(report, runs, groups) {
  const { basis, classes, straggling, exits, gates, queuing } = summariseRuns(runs);
  const key = [
    classes.rows.length > 0 && 'People include the teacher. Queued is for each person. ',
    straggling.rows.length > 0 && explainStraggling(report),
  ];
  return html`<p>${basis} ${queuing}
${exits.rows.length === 0 && 'This model keeps no times for each class or exit.'}</p>
${figureTable(sideBySide(classes, straggling), (_, at) => classLabel(groups[at]))}
<p class="note">${key}</p>
${figureTable(exits, (name, at) => `E${at + 1}. ${name}`)}
${figureTable(gates)}`;
}
