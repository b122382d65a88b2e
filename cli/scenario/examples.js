// The scenarios that ship in maps/, by name.

import { readdirSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAPS = fileURLToPath(new URL('../../maps', import.meta.url));

export const BUILT_IN_DRILL = { name: 'classroom', path: join(MAPS, 'classroom.json') };

/**
 * @typedef {object} Example
 * @property {string} name Such as `suty-2023/map23`.
 * @property {string} shortName Such as `map23`.
 * @property {string} path
 */

/** @returns {Example[]} */
export function listExamples() {
  return readdirSync(MAPS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file) => {
      const name = file.slice(0, -'.json'.length).replaceAll(sep, '/');
      return { name, shortName: posix.basename(name), path: join(MAPS, file) };
    });
}

/**
 * @param {string} typed
 * @returns {Example[]} More than one if folders share the short name.
 */
export function examplesNamed(typed) {
  const examples = listExamples();
  const exact = examples.filter(({ name }) => name === typed);
  return exact.length > 0 ? exact : examples.filter(({ shortName }) => shortName === typed);
}

/**
 * @param {string} typed
 * @returns {string | undefined} An example's name that is a slip or two away.
 */
export function nearestExampleName(typed) {
  const stem = typed.toLowerCase().replace(/\.(json|txt)$/, '');
  const [nearest] = listExamples()
    .flatMap(({ name, shortName }) => [shortName, name])
    .map((name) => ({ name, edits: editDistance(stem, name) }))
    .sort((a, b) => a.edits - b.edits);
  return nearest.edits <= Math.max(2, stem.length / 4) ? nearest.name : undefined;
}

/**
 * Levenshtein's distance.
 * @param {string} a
 * @param {string} b
 */
function editDistance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
