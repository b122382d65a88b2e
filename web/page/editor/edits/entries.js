// The lists of a scenario, which may hold anything that was typed.

/** @import { Scenario } from '../../../lib/index.js' */

/** @typedef {'crowds' | 'gates' | 'classes' | 'floors' | 'stairs' | 'closures'} Section */

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {number} index
 * @param {object} changes
 * @returns {Scenario}
 */
export function updateEntry(scenario, section, index, changes) {
  const entries = scenario[section]?.map((entry, at) =>
    at === index ? { ...entry, ...changes } : entry,
  );
  return { ...scenario, [section]: entries };
}

/**
 * @param {Scenario} scenario
 * @param {Section | 'goals'} section
 * @param {number} index
 * @returns {Scenario}
 */
export function without(scenario, section, index) {
  const rest = scenario[section]?.filter((_, at) => at !== index);
  return { ...scenario, [section]: rest };
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {object} entry
 * @returns {{ scenario: Scenario, key: number }} The key is the new entry's index.
 */
export function append(scenario, section, entry) {
  const entries = listed(/** @type {object[]} */ (scenario[section]));
  return { scenario: { ...scenario, [section]: [...entries, entry] }, key: entries.length };
}

/**
 * @param {Scenario} scenario
 * @param {Section[]} sections
 * @returns {unknown[]}
 */
export function namesIn(scenario, ...sections) {
  return sections
    .flatMap((section) => listed(/** @type {any[]} */ (scenario[section])))
    .map((entry) => entry?.name);
}

/**
 * @param {unknown} one
 * @param {unknown} other
 */
export function sameName(one, other) {
  return typeof one === 'string' && one.toLowerCase() === String(other).toLowerCase();
}

/**
 * @param {string} stem
 * @param {unknown[]} names
 */
export function freeName(stem, names) {
  const taken = new Set(names.map((name) => String(name).toLowerCase()));
  let number = 1;
  while (taken.has(`${stem}${number}`.toLowerCase())) number++;
  return `${stem}${number}`;
}

/**
 * @template Entry
 * @param {Entry[] | undefined} section
 */
export function listed(section) {
  return Array.isArray(section) ? section : [];
}

/**
 * @param {unknown} value
 * @param {number} count
 */
export function areIntegers(value, count) {
  return Array.isArray(value) && value.length === count && value.every(Number.isInteger);
}
