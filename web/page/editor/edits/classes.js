// Edits of the declared classes. Crowds name their class, and follow it.

/** @import { Cell, Report, Scenario } from '../../../lib/index.js' */

import { SYMBOL } from '../../../lib/codes.js';
import { symbolAt, TEACHER } from './cells.js';
import {
  append,
  areIntegers,
  freeName,
  listed,
  namesIn,
  sameName,
  updateEntry,
  without,
} from './entries.js';

/**
 * @typedef {object} ListedClass
 * @property {string} name
 * @property {Cell} teacher
 * @property {number} [index] In the scenario's `classes`, if it is declared.
 */

/**
 * @param {Report} report
 * @returns {ListedClass[]} One for each teacher, in the order and by the names that a run gives.
 *   Then those whose teacher is missing, so that they can be removed.
 */
export function listClasses({ grid, classes }) {
  if (!grid) return [];
  const { cells, width } = grid;
  /** @type {Cell[]} */
  const teachers = [];
  for (let at = cells.indexOf(SYMBOL.leader); at >= 0; at = cells.indexOf(SYMBOL.leader, at + 1)) {
    teachers.push([at % width, Math.floor(at / width)]);
  }
  const declared = new Map(classes.map(({ teacher }, index) => [`${teacher}`, index]));
  const taught = teachers
    .sort((a, b) => b[1] - a[1])
    .map((teacher, at) => {
      const index = declared.get(`${teacher}`);
      return { name: classes[index ?? -1]?.name || `class ${at + 1}`, teacher, index };
    });
  const found = new Set(taught.map(({ index }) => index));
  const all = classes.map(({ name, teacher }, index) => ({ name, teacher, index }));
  return [...taught, ...all.filter(({ index }) => !found.has(index))];
}

/**
 * @param {Scenario} scenario
 * @param {ListedClass} listing
 * @returns {{ scenario: Scenario, key: number }} The very same scenario, if it is declared already.
 */
export function declareClass(scenario, { name, teacher, index }) {
  if (index !== undefined) return { scenario, key: index };
  const taken = namesIn(scenario, 'classes', 'crowds');
  const isTaken = taken.some((other) => sameName(other, name));
  return append(scenario, 'classes', { name: isTaken ? freeName('class ', taken) : name, teacher });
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
 * @param {Scenario} painted
 * @param {Scenario} before
 * @returns {Scenario} Without the classes whose teachers were painted over.
 */
export function removeLostClasses(painted, before) {
  /** @param {Cell} cell */
  const isLost = (cell) =>
    areIntegers(cell, 2) &&
    symbolAt(before, cell) === TEACHER &&
    symbolAt(painted, cell) !== TEACHER;
  return listed(painted.classes).reduceRight(
    (edited, entry, index) => (isLost(entry?.teacher) ? removeClass(edited, index) : edited),
    painted,
  );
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
