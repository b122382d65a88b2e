// The scenarios that ship in maps/, by name.

import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nearestName } from '../spelling.js';

const MAPS = fileURLToPath(new URL('../../maps', import.meta.url));

export const BUILT_IN_DRILL = { name: 'classroom', path: join(MAPS, 'classroom.json') };

/**
 * @typedef {object} Example
 * @property {string} name Such as `suty-2023/map23`.
 * @property {string} shortName Such as `map23`.
 * @property {string} path
 */

/** @type {Example[] | undefined} */
let listed;

/** @returns {Example[]} */
export function listExamples() {
  listed ??= readdirSync(MAPS, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json'))
    .sort()
    .map((file) => {
      const name = file.slice(0, -'.json'.length).replaceAll(sep, '/');
      return { name, shortName: posix.basename(name), path: join(MAPS, file) };
    });
  return listed;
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
 * @param {string} name
 * @throws {RangeError}
 */
export function exampleText(name) {
  const [example, another] = examplesNamed(name);
  if (example && !another) return readFileSync(example.path, 'utf8');
  const nearest = example?.name ?? nearestExampleName(name);
  throw new RangeError(
    `"${name}" names no example.${nearest ? ` Did you mean "${nearest}"?` : ''}`,
  );
}

/**
 * @param {string} typed
 * @returns {string | undefined} An example's name that is a slip or two away.
 */
export function nearestExampleName(typed) {
  const stem = typed.toLowerCase().replace(/\.(json|txt)$/, '');
  return nearestName(
    stem,
    listExamples().flatMap(({ name, shortName }) => [shortName, name]),
  );
}
