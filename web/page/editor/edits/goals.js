// Edits of the goal script. The engine says where in its line a goal's place stands, so the rest
// of the line, with its comment, stays as it was typed.

/** @import { Cell, Goal, Report, Scenario, Teacher } from '../../../lib/index.js' */

import { canSpellName, ENDING_WORD, GOAL_KINDS, spellName } from '../../../lib/goal-kinds.js';
import { drawnAt, EXIT } from './cells.js';
import { declareClass } from './classes.js';
import { updateEntry } from './entries.js';

/**
 * `owner` is the class whose own goal it is. One that `hasNoPin` is too faulty to be drawn.
 * @typedef {Goal & { owner?: number, hasNoPin?: boolean }} ScriptGoal
 */

/**
 * @param {Report} report
 * @returns {ScriptGoal[]} Those of the scenario's script, and of every class's.
 */
export function allGoals({ goals, classes }) {
  return [
    ...goals,
    ...classes.flatMap((own, owner) => own.goals?.map((goal) => ({ ...goal, owner })) ?? []),
  ];
}

/** @param {Pick<ScriptGoal, 'owner' | 'index'>} goal */
export function goalKey({ owner, index }) {
  return owner === undefined ? index : `${owner}:${index}`;
}

/**
 * @param {string | number} key As `goalKey` gives it.
 * @returns {Pick<ScriptGoal, 'owner' | 'index'>}
 */
export function lineOf(key) {
  if (typeof key === 'number') return { index: key };
  const [owner, index] = key.split(':').map(Number);
  return { owner, index };
}

/**
 * @param {Scenario} scenario
 * @param {number | undefined} owner
 */
export function scriptOf(scenario, owner) {
  return (owner === undefined ? scenario : scenario.classes?.[owner])?.goals ?? [];
}

/**
 * @param {Scenario} scenario
 * @param {number | undefined} owner
 * @param {(lines: string[]) => string[]} change
 * @returns {Scenario}
 */
export function rewriteScript(scenario, owner, change) {
  const goals = change(scriptOf(scenario, owner));
  return owner === undefined
    ? { ...scenario, goals }
    : updateEntry(scenario, 'classes', owner, { goals });
}

/**
 * Gives the chosen class a copy of the shared script, so that an edit of its goals sends no other
 * class there.
 * @param {{ scenario: Scenario, goals: ScriptGoal[], chosenClass?: Teacher }} plan
 * @returns {{ scenario: Scenario, goals: ScriptGoal[], owner?: number }}
 */
export function withOwnScript({ scenario: given, goals, chosenClass }) {
  if (!chosenClass) return { scenario: given, goals };
  const { scenario, key: owner } = declareClass(given, chosenClass);
  if (scenario.classes?.[owner].goals) return { scenario, goals, owner };
  const shared = goals.filter((goal) => goal.owner === undefined);
  return {
    scenario: rewriteScript(scenario, owner, () => scriptOf(scenario, undefined)),
    goals: [...goals, ...shared.map((goal) => ({ ...goal, owner }))],
    owner,
  };
}

/**
 * @param {Scenario} scenario
 * @param {ScriptGoal} goal
 * @param {string} place As a goal spells it.
 * @returns {Scenario}
 */
export function setGoalPlace(scenario, { owner, index, placeSpan: { from, to } }, place) {
  const spaced = from === to ? ` ${place}` : place;
  return rewriteScript(scenario, owner, (lines) =>
    lines.map((line, at) => (at === index ? line.slice(0, from) + spaced + line.slice(to) : line)),
  );
}

/**
 * Adds a goal before the script's exit. On an exit cell, it chooses that exit instead.
 * @param {Scenario} scenario
 * @param {ScriptGoal[]} goals
 * @param {string} word
 * @param {Cell} cell
 * @param {number} [owner]
 * @returns {Scenario}
 */
export function addGoal(scenario, goals, word, cell, owner) {
  const lines = scriptOf(scenario, owner);
  const exit = goals.find((goal) => goal.owner === owner && GOAL_KINDS[goal.kind].ends);
  const isExit = drawnAt(scenario, cell) === EXIT;
  const place = spellCell(scenario, cell);
  // A short exit line makes its own exit cell, which would be lost with its place.
  if (isExit && exit && lines[exit.index].trim().toLowerCase().startsWith(exit.kind)) {
    return setGoalPlace(scenario, exit, place);
  }
  const at = exit?.index ?? lines.length;
  const added = [
    ...lines.slice(0, at),
    `${isExit ? ENDING_WORD : word} ${place}`,
    ...lines.slice(at),
  ];
  return rewriteScript(scenario, owner, () => added);
}

/**
 * @param {Scenario} scenario
 * @param {Cell} cell
 * @returns {string} The name of a place on that cell, or else its coordinates.
 */
export function spellCell({ places }, [x, y]) {
  const named = Object.entries(places ?? {}).find(
    ([name, cell]) => cell?.[0] === x && cell[1] === y && canSpellName(name),
  );
  return named ? spellName(named[0]) : `${x} ${y}`;
}
