// The figures of each class, exit and gate.

/** @import { Table } from '../results/tables.js' */
/** @import { Opening, Report, RunResult } from '../types.js' */
/** @import { ReportedClass } from './classes.js' */

import { explainStraggling, sideBySide, summariseRuns } from '../results/tables.js';
import { classLabel } from './classes.js';
import { markedGate } from './marks.js';
import { figureTable, html } from './markup.js';

/**
 * @param {Report} report
 * @param {RunResult[]} runs
 * @param {ReportedClass[]} groups
 */
export function resultTables(report, runs, groups) {
  const { basis, classes, straggling, exits, gates, queuing } = summariseRuns(report, runs);
  const key = [
    classes.rows.length > 0 && 'People include the teacher. Queued is for each person. ',
    straggling.rows.length > 0 && explainStraggling(report),
  ];
  const led = groups.filter(({ isTrapped }) => !isTrapped);
  const gateNumbers = gates.rows.map(([name]) => report.gates.findIndex((g) => g.name === name));
  const listedGates = gateNumbers.map((at) => report.gates[at]);
  return html`<p>${basis} ${queuing}
${exits.rows.length === 0 && 'This model keeps no times for each class or exit.'}</p>
${figureTable(sideBySide(classes, straggling), (name, at) =>
  led[at] ? classLabel(led[at]) : html`<b class="failed">${name}</b>`,
)}
<p class="note">${key}</p>
${figureTable(withWidths(exits, report.exits), (name, at) => `E${report.exits[at].number}. ${name}`)}
${figureTable(withWidths(gates, listedGates), (name, at) => markedGate(name, gateNumbers[at]))}`;
}

/**
 * @param {Table} figures
 * @param {Opening[]} openings
 * @returns {Table}
 */
function withWidths({ title, columns: [thing, ...columns], rows }, openings) {
  return {
    title,
    columns: [thing, 'Width (m)', ...columns],
    rows: rows.map(([name, ...cells], at) => [name, formatWidth(openings[at]), ...cells]),
  };
}

/** @param {Opening} opening */
function formatWidth({ metres, drawnMetres }) {
  const drawn = drawnMetres.toFixed(2);
  const given = metres?.toFixed(2) ?? drawn;
  return given === drawn ? drawn : `${given} (drawn ${drawn})`;
}
