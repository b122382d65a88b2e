// Edits of the declared classes. Crowds name their class, and follow it.

/** @import { Cell, Scenario } from '../../../lib/index.js' */

import { append, freeName, listed, namesIn, sameName, updateEntry, without } from './entries.js';

/**
 * @param {Scenario} scenario
 * @param {Cell} teacher
 * @returns {Scenario}
 */
export function addClass(scenario, teacher) {
  const name = freeName('Class ', namesIn(scenario, 'classes', 'crowds'));
  return append(scenario, 'classes', { name, teacher }).scenario;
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
 * Its crowds go to the nearest teacher.
 * @param {Scenario} scenario
 * @param {number} index
 */
export function removeClass(scenario, index) {
  return without(reassign(scenario, index, undefined), 'classes', index);
}

/**
 * @param {Scenario} scenario
 * @param {number} index
 * @param {string | undefined} name
 */
function reassign(scenario, index, name) {
  const old = scenario.classes?.[index]?.name;
  return listed(scenario.crowds).reduce(
    (edited, crowd, at) =>
      sameName(crowd?.class, old) ? updateEntry(edited, 'crowds', at, { class: name }) : edited,
    scenario,
  );
}
