// Edits of named places. The goals, crowds and closures that name one follow it.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { ScriptGoal as Goal } from './goals.js' */

import { spellName } from '../../../lib/goal-kinds.js';
import { freeName, listed, sameName, updateEntry } from './entries.js';
import { setGoalPlace } from './goals.js';

/**
 * @param {Scenario} scenario
 * @param {Cell} cell
 */
export function addPlace(scenario, cell) {
  const key = freeName('place', Object.keys(scenario.places ?? {}));
  return { scenario: { ...scenario, places: { ...scenario.places, [key]: cell } }, key };
}

/**
 * Renames a place in the goals, crowds and closures too.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} from
 * @param {string} to
 * @throws {RangeError} If a place or a goal would be lost.
 */
export function renamePlace(scenario, goals, from, to) {
  const entries = Object.entries(scenario.places ?? {});
  if (to === '') throw new RangeError('A place needs a name.');
  if (to.includes('"')) throw new RangeError('A goal cannot name a place that has " in its name.');
  if (entries.some(([name]) => name !== from && sameName(name, to))) {
    throw new RangeError(`Another place is named "${to}". Choose another name.`);
  }
  const places = Object.fromEntries(
    entries.map(([name, cell]) => [name === from ? to : name, cell]),
  );
  return exitUsers(scenario, from).reduce(
    (edited, { section, index }) => updateEntry(edited, section, index, { exit: to }),
    respell({ ...scenario, places }, goals, from, spellName(to)),
  );
}

/**
 * The goals at the place keep its cell.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} name
 * @throws {RangeError} If a crowd or a closure would lose its exit.
 */
export function removePlace(scenario, goals, name) {
  if (exitUsers(scenario, name).length > 0) {
    throw new RangeError(`A crowd or a closure names the exit "${name}". Change that first.`);
  }
  const { [name]: cell, ...places } = scenario.places ?? {};
  return respell({ ...scenario, places }, goals, name, cell.join(' '));
}

/**
 * The crowds and closures that name an exit by this place.
 * @param {Scenario} scenario
 * @param {string} place
 */
function exitUsers(scenario, place) {
  return /** @type {const} */ (['crowds', 'closures']).flatMap((section) =>
    listed(/** @type {any[]} */ (scenario[section])).flatMap((entry, index) =>
      sameName(entry?.exit, place) ? { section, index } : [],
    ),
  );
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} name
 * @param {string} spelling What the goals at that place say instead.
 */
function respell(scenario, goals, name, spelling) {
  return goals
    .filter(({ place }) => place === name)
    .reduce((edited, goal) => setGoalPlace(edited, goal, spelling), scenario);
}
