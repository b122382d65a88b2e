// Edits of named places. The goals, crowds and closures that name one follow it.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { ScriptGoal as Goal } from './goals.js' */

import { canSpellName, spellName } from '../../../lib/goal-kinds.js';
import { drawnAt, EXIT } from './cells.js';
import { areIntegers, freeName, listed, sameName, updateEntry, without } from './entries.js';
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
  if (!canSpellName(to)) throw new RangeError('A goal cannot name a place that has " in its name.');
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
 * The goals at the place keep its cell. If its exit is gone, so are the closures of that exit,
 * and the crowds that were sent there take any.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} name
 * @throws {RangeError} If a crowd or a closure would lose an exit that is still there.
 */
export function removePlace(scenario, goals, name) {
  const { [name]: cell, ...places } = scenario.places ?? {};
  const users = exitUsers(scenario, name);
  if (users.length > 0 && isOnExit(scenario, cell)) {
    throw new RangeError(`A crowd or a closure names the exit "${name}". Change that first.`);
  }
  const rest = { ...scenario, places };
  return users.reduceRight(
    (edited, { section, index }) =>
      section === 'closures'
        ? without(edited, section, index)
        : updateEntry(edited, section, index, { exit: undefined }),
    areIntegers(cell, 2) ? respell(rest, goals, name, cell.join(' ')) : rest,
  );
}

/**
 * The place by which it named an exit goes too, if that exit is gone and nothing else needs it.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {number} index
 */
export function removeClosure(scenario, goals, index) {
  const rest = without(scenario, 'closures', index);
  const exit = scenario.closures?.[index]?.exit;
  const [name, cell] = Object.entries(rest.places ?? {}).find(([key]) => sameName(exit, key)) ?? [];
  if (name === undefined || isOnExit(rest, cell)) return rest;
  const isNeeded = exitUsers(rest, name).length > 0 || goals.some(({ place }) => place === name);
  return isNeeded ? rest : removePlace(rest, goals, name);
}

/**
 * @param {Scenario} scenario
 * @param {Cell | undefined} cell
 */
function isOnExit(scenario, cell) {
  return cell && areIntegers(cell, 2) && drawnAt(scenario, cell) === EXIT;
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
