// What the report's words call the things that its plans mark.

/** @import { Cell, Exit, Goal, Report } from '../types.js' */

import { exitNear } from '../exits.js';
import { GOAL_KINDS } from '../goal-kinds.js';
import { formatCell } from '../wording.js';

/**
 * Such as "G2. porch". A name such as "gate2" adds nothing to the mark.
 * @param {string} name
 * @param {number} at
 */
export function markedGate(name, at) {
  return `G${at + 1}${isNumbered(name, at) ? '' : `. ${name}`}`;
}

/** @type {(name: string, at: number) => boolean} */
const isNumbered = (name, at) => name.match(/^gate ?(\d+)$/)?.[1] === `${at + 1}`;

/**
 * For saying where something is.
 * @param {Report} report
 * @returns {Report} With gates that are named as in a sentence: "G1", or "door (G2)".
 */
export function withGateMarks(report) {
  const gates = report.gates.map((gate, at) => ({
    ...gate,
    name: isNumbered(gate.name, at) ? `G${at + 1}` : `${gate.name} (G${at + 1})`,
  }));
  return { ...report, gates };
}

/**
 * Such as "exit 2 (E2)", '"yard" (E1)' or '"hall" ● (4, 7)'.
 * @param {Report} report
 * @param {Pick<Goal, 'kind' | 'place'> & { cell: Cell }} goal
 */
export function goalMark(report, { kind, cell, place }) {
  const { ends, childrenDo } = GOAL_KINDS[kind];
  if (!ends) return `${place ? `"${place}" ` : ''}${childrenDo ? '■' : '●'} ${formatCell(cell)}`;
  const { name, number } = /** @type {Exit} */ (exitNear(report, cell));
  return `${name === `exit ${number}` ? name : `"${name}"`} (E${number})`;
}
