// Writes a scenario as tidy JSON.

/** @import { Scenario } from './types.js' */

const LINE_WIDTH = 100;
const KEY_ORDER = [
  '$schema',
  'version',
  'engine',
  'title',
  'description',
  'preset',
  'params',
  'seed',
  'map',
  'thinWalls',
  'doorways',
  'floors',
  'stairs',
  'closures',
  'places',
  'goals',
  'classes',
  'crowds',
  'gates',
];

/**
 * JSON that reads and diffs well: a line for each row of the map, goal, crowd and gate.
 * @param {Scenario} scenario
 * @returns {string}
 */
export function formatScenario(scenario) {
  /** @param {string} key */
  const rank = (key) => (KEY_ORDER.includes(key) ? KEY_ORDER.indexOf(key) : KEY_ORDER.length);
  const members = entries(scenario)
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${formatSection(key, value)}`);
  return `{\n${members.join(',\n')}\n}\n`;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function formatSection(key, value) {
  if (typeof value !== 'object' || value === null) return inline(value);
  if (Array.isArray(value)) {
    return value.length === 0 ? '[]' : `[\n    ${value.map(inline).join(',\n    ')}\n  ]`;
  }
  const oneLine = inline(value);
  if (`  "${key}": ${oneLine},`.length <= LINE_WIDTH) return oneLine;
  return `{\n    ${inlineMembers(value).join(',\n    ')}\n  }`;
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function inline(value) {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  const members = inlineMembers(value);
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

/** @param {object} object */
function inlineMembers(object) {
  return entries(object).map(([key, value]) => `${JSON.stringify(key)}: ${inline(value)}`);
}

/** @param {object} object */
function entries(object) {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}
