// Edits of the declared classes. Crowds name their class, and follow it.

/** @import { Scenario, ScenarioClass, Teacher } from '../../../lib/index.js' */

import { append, freeName, listed, namesIn, sameName, updateEntry, without } from './entries.js';

/**
 * Whether somebody chose a name, as against "class 2" or "children1".
 * @param {unknown} name
 * @returns {name is string}
 */
export function isOwnName(name) {
  return typeof name === 'string' && !/^((class|children) ?\d*)?$/.test(name);
}

/**
 * Whether an entry does more than tie crowds to a teacher.
 * @param {ScenarioClass | undefined} entry
 */
export function hasSettings(entry) {
  const { name, colour, goals, params } = entry ?? {};
  return isOwnName(name) || Boolean(colour || goals) || Object.keys(params ?? {}).length > 0;
}

/**
 * Gives a teacher's class an entry, with the name by which it is known.
 * @param {Scenario} scenario
 * @param {Pick<Teacher, 'name' | 'cell' | 'index'>} teacher
 * @returns {{ scenario: Scenario, key: number }} The very same scenario, if it has one already.
 */
export function declareClass(scenario, { name: known, cell, index }) {
  if (scenario.classes?.[index]?.name) return { scenario, key: index };
  // A class that waits for a teacher may have it.
  const taken = namesIn(scenario, 'classes');
  const name = taken.some((other) => sameName(other, known)) ? freeName('class ', taken) : known;
  if (index < 0) return append(scenario, 'classes', { name, teacher: cell });
  return { scenario: updateEntry(scenario, 'classes', index, { name }), key: index };
}

/**
 * @param {Scenario} scenario
 * @param {number} crowd
 * @param {Teacher} teacher
 * @returns {{ scenario: Scenario, key: number }} The key is the class's.
 */
export function joinClass(scenario, crowd, teacher) {
  const { scenario: declared, key } = declareClass(scenario, teacher);
  const { name } = listed(declared.classes)[key];
  return { scenario: updateEntry(declared, 'crowds', crowd, { class: name }), key };
}

/**
 * @param {Scenario} scenario
 * @param {number} index
 * @param {string} name
 * @throws {RangeError} If its crowds could no longer name it.
 */
export function renameClass(scenario, index, name) {
  if (name === '') throw new RangeError('A class needs a name.');
  const others = listed(scenario.classes).filter((_, at) => at !== index);
  if (others.some((entry) => sameName(entry?.name, name))) {
    throw new RangeError(`Another class is named "${name}". Choose another name.`);
  }
  return updateEntry(reassign(scenario, index, name), 'classes', index, { name });
}

/**
 * @param {Scenario} scenario
 * @param {number} index
 * @param {string} [successor] The class that its crowds join. Without one, the nearest teacher's.
 */
export function removeClass(scenario, index, successor) {
  return without(reassign(scenario, index, successor), 'classes', index);
}

/**
 * Takes away a class's name and settings. Its crowds stay with its teacher.
 * @param {Scenario} scenario
 * @param {Teacher} teacher
 */
export function resetClass(scenario, teacher) {
  const crowds = crowdsOf(scenario, teacher.index);
  const removed = removeClass(scenario, teacher.index);
  if (crowds.length === 0) return removed;
  const unnamed = { ...teacher, name: `class ${teacher.number}`, index: -1 };
  const { scenario: declared, key: index } = declareClass(removed, unnamed);
  return crowds.reduce(
    (edited, crowd) => joinClass(edited, crowd, { ...unnamed, index }).scenario,
    declared,
  );
}

/**
 * @param {Scenario} scenario
 * @param {number} index Of a class.
 * @returns {number[]} The crowds that name it.
 */
export function crowdsOf({ classes, crowds }, index) {
  const name = classes?.[index]?.name;
  return listed(crowds).flatMap((crowd, at) => (name && crowd?.class === name ? at : []));
}

/**
 * @param {Scenario} scenario
 * @param {number} index
 * @param {string | undefined} name
 */
function reassign(scenario, index, name) {
  return crowdsOf(scenario, index).reduce(
    (edited, crowd) => updateEntry(edited, 'crowds', crowd, { class: name }),
    scenario,
  );
}
