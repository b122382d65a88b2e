// Edits of the goal script. The engine says where in its line a goal's place stands, so the rest
// of the line, with its comment, stays as it was typed.

/** @import { Cell, Goal, Scenario } from '../../../lib/index.js' */

import { EXIT, symbolAt } from './cells.js';

/**
 * @param {Scenario} scenario
 * @param {Goal} goal
 * @param {string} place As a goal spells it.
 * @returns {Scenario}
 */
export function setGoalPlace(scenario, { index, placeSpan: { from, to } }, place) {
  const spaced = from === to ? ` ${place}` : place;
  const goals = scenario.goals?.map((line, at) =>
    at === index ? line.slice(0, from) + spaced + line.slice(to) : line,
  );
  return { ...scenario, goals };
}

/**
 * Adds a goal before the script's exit. On an exit cell, it chooses that exit instead.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} verb
 * @param {Cell} cell
 * @returns {Scenario}
 */
export function addGoal(scenario, goals, verb, cell) {
  const lines = scenario.goals ?? [];
  const exit = goals.find(({ kind }) => kind === 'exit');
  const isExit = symbolAt(scenario, cell) === EXIT;
  const place = spellCell(scenario, cell);
  // A short exit line makes its own exit cell, which would be lost with its place.
  if (isExit && exit && /^\s*exit/i.test(lines[exit.index])) {
    return setGoalPlace(scenario, exit, place);
  }
  const at = exit?.index ?? lines.length;
  const added = [...lines.slice(0, at), `${isExit ? 'exit' : verb} ${place}`, ...lines.slice(at)];
  return { ...scenario, goals: added };
}

/**
 * @param {Scenario} scenario
 * @param {Cell} cell
 * @returns {string} The name of a place on that cell, or else its coordinates.
 */
export function spellCell({ places }, [x, y]) {
  const named = Object.entries(places ?? {}).find(
    ([name, cell]) => cell?.[0] === x && cell[1] === y && !name.includes('"'),
  );
  return named ? spellName(named[0]) : `${x} ${y}`;
}

/**
 * In quotes where it would be read as something else.
 * @param {string} name
 */
export function spellName(name) {
  return /[\s#]|^(-?\d*|front|back)$/i.test(name) ? `"${name}"` : name;
}
