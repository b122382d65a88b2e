// A goal whose first word is misspelt, or whose cell is off the map, has no cell in the engine's
// report. It must follow the building all the same, or it would be in the wrong place once mended.

/** @import { Cell, Engine, Scenario } from '../../../lib/index.js' */
/** @import { ScriptGoal } from './goals.js' */

import { STOP_WORDS } from '../../../lib/goal-kinds.js';
import { areIntegers, listed } from './entries.js';
import { goalKey, scriptOf } from './goals.js';

/**
 * @param {Engine} engine
 * @param {Scenario} scenario
 * @param {ScriptGoal[]} goals Those that the engine read.
 * @returns {ScriptGoal[]} In the order of their scripts and lines.
 */
export function withFaultyGoals(engine, scenario, goals) {
  const read = new Map(goals.map((goal) => [goalKey(goal), goal]));
  return [undefined, ...listed(scenario.classes).keys()].flatMap((owner) =>
    listed(scriptOf(scenario, owner)).flatMap((line, index) => {
      const known = read.get(goalKey({ owner, index }));
      if (known?.cell || typeof line !== 'string') return known ?? [];
      const goal = known ?? readAlone(engine, scenario, line);
      const cell = goal && cellOf(scenario, line, goal);
      return cell ? { ...goal, owner, index, cell, hasNoPin: true } : (known ?? []);
    }),
  );
}

/**
 * Has the engine read a line as if its first word were right.
 * @param {Engine} engine
 * @param {Scenario} scenario
 * @param {string} line
 * @returns {ScriptGoal | undefined}
 */
function readAlone(engine, scenario, line) {
  const places = Object.fromEntries(
    Object.keys(scenario.places ?? {}).map((name) => [name, [0, 0]]),
  );
  /** @param {string} text */
  const check = (text) => engine.check(JSON.stringify({ map: ['E'], places, goals: [text] }));
  const { goals, errors } = check(line);
  const wrong = errors.find(({ goal }) => goal)?.goal;
  if (goals.length > 0 || !wrong) return goals[0];
  const [word] = STOP_WORDS;
  const [goal] = check(word + line.slice(wrong.to)).goals;
  if (!goal) return undefined;
  const shift = wrong.to - word.length;
  const { from, to } = goal.placeSpan;
  return { ...goal, placeSpan: { from: from + shift, to: to + shift } };
}

/**
 * @param {Scenario} scenario
 * @param {string} line
 * @param {ScriptGoal} goal
 * @returns {Cell | undefined}
 */
function cellOf({ places }, line, { place, placeSpan: { from, to } }) {
  const cell = place === null ? line.slice(from, to).match(/-?\d+/g)?.map(Number) : places?.[place];
  return areIntegers(cell, 2) ? /** @type {Cell} */ (cell) : undefined;
}
