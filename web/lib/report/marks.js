// What the report's words call the things that its plans mark.

/** @import { Cell, Goal, GridWithExits, Report } from '../types.js' */

import { exitAt } from '../exits.js';
import { GOAL_KINDS } from '../goal-kinds.js';
import { formatCell } from '../wording.js';

/**
 * Such as "E2. main door". A name such as "exit 2" adds nothing to the mark.
 * @param {string} letter
 * @param {number} at
 * @param {string} name
 */
export function marked(letter, at, name) {
  return `${letter}${at + 1}${isNumbered(name, at) ? '' : `. ${name}`}`;
}

/** @type {(name: string, at: number) => boolean} */
const isNumbered = (name, at) => name.match(/^(?:exit|gate) ?(\d+)$/)?.[1] === `${at + 1}`;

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
 * Such as "exit E2" or "● (4, 7)".
 * @param {Report} report
 * @param {Goal['kind']} kind
 * @param {Cell} cell
 */
export function goalMark({ grid }, kind, cell) {
  const { ends, childrenDo } = GOAL_KINDS[kind];
  if (!ends) return `${childrenDo ? '■' : '●'} ${formatCell(cell)}`;
  return `exit E${exitAt(/** @type {GridWithExits} */ (grid), cell) + 1}`;
}
