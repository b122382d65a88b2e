// A goal script in words: what to tell its teacher, and what she is doing.

/** @import { Cell, ClassState, Goal, Report } from '../types.js' */

import { exitNear } from '../exits.js';
import { ENDING_WORD, GOAL_KINDS } from '../goal-kinds.js';
import { capitalised, formatCell, formatSetting } from '../wording.js';

/** @typedef {Pick<Goal, 'kind' | 'cell' | 'place' | 'mode'> & { waitSteps?: number }} Step */

/**
 * @param {Step[]} script
 * @param {object} manner
 * @param {Report['params']} manner.params
 * @param {number} [manner.hold] The seconds for which the class is to stay back.
 * @param {typeof nameAndCell} [manner.mark] Says where a goal is.
 * @returns {string[]} Sentences.
 */
export function instruct(script, { params, hold, mark = nameAndCell }) {
  const exit = script.findIndex(({ kind }) => GOAL_KINDS[kind].ends);
  /** @type {Step[]} Nothing follows an exit, and the nearest ends a script that names none. */
  const steps =
    exit < 0
      ? [...script, { kind: ENDING_WORD, cell: null, place: null, mode: null }]
      : script.slice(0, exit + 1);
  const first = steps[0].mode ?? String(params.startMode);
  let current = first;
  const clauses = steps.map(({ kind, cell, place, mode, waitSteps }) => {
    const where = cell ? mark({ kind, cell, place }) : 'the nearest exit';
    const change = mode && mode !== current ? `, now ${position(mode)}` : '';
    current = mode ?? current;
    const seconds = (waitSteps ?? 0) * Number(params.stepSeconds);
    const wait = seconds > 0 ? ` and wait ${formatSetting(seconds, 's')}` : '';
    return GOAL_KINDS[kind].instruction(where) + wait + change;
  });
  const route = clauses.join(', then ');
  return [
    `${hold ? `Hold the class back for ${hold} s, then walk` : 'Walk'} ${position(first)}.`,
    `${capitalised(route)}.`,
  ];
}

/** @param {Pick<Goal, 'kind' | 'place'> & { cell: Cell }} goal */
function nameAndCell({ cell, place }) {
  return place ? `"${place}" ${formatCell(cell)}` : formatCell(cell);
}

/** @param {string} mode */
function position(mode) {
  return mode === 'front' ? 'in front of the class' : 'behind the last child';
}

/**
 * Such as "Gather at door". An exit is the one that the class is heading for, whatever its script says.
 * @param {ClassState} state
 * @param {Report} report
 */
export function describeGoal({ kind, goal, cell, index }, report) {
  const { ends, underWay } = GOAL_KINDS[kind];
  const given = (report.classes[index]?.goals ?? report.goals)[goal];
  if (!ends) return `${underWay} ${given?.place ?? formatCell(cell)}`;
  const exit = (given?.cell || report.exits.length > 1) && exitNear(report, cell);
  return `${underWay} ${exit ? exit.name : 'the nearest exit'}`;
}
