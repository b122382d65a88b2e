// Where the project's files are.

import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BUILD = join(ROOT, 'build');
export const DIST = join(ROOT, 'dist');

/**
 * @param {string} folder From the project's root.
 * @param {RegExp} pattern
 * @returns {string[]} Sorted paths from the project's root, at any depth.
 */
export function filesIn(folder, pattern) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path))
    .sort();
}

/** Every C source and header that we wrote. */
export function cFiles() {
  return ['src', 'tests', 'scripts', 'examples'].flatMap((folder) => filesIn(folder, /\.[ch]$/));
}

/**
 * @param {string} file From the project's root.
 * @param {string} path A folder or a file, as someone typed it.
 */
export function isWithin(file, path) {
  return relative(resolve(path), join(ROOT, file)).split(sep)[0] !== '..';
}
