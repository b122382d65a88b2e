// The rules for which C file may include which.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { filesIn, ROOT } from './project.js';

/** @typedef {Map<string, string[]>} Includes By file, the headers that it names. All from src/. */

const INTERFACE = 'models/model.h';
/** What the models on a grid share. */
const SHARED = 'models/cells';

/** @returns {Includes} */
export function readIncludes() {
  return new Map(
    filesIn('src', /\.[ch]$/).map((path) => {
      const file = posix.relative('src', path);
      const lines = readFileSync(join(ROOT, path), 'utf8').matchAll(/^\s*#\s*include "(.+)"/gm);
      return [file, Array.from(lines, ([, header]) => header)];
    }),
  );
}

/**
 * @param {Includes} includes
 * @returns {string[]} A line for each fault.
 */
export function includeFaults(includes) {
  const faults = [...includes].flatMap(([file, headers]) =>
    headers.flatMap((header) => {
      const fault = faultOf(file, header, includes);
      return fault ? `src/${file} includes ${header}: ${fault}` : [];
    }),
  );
  // Among the top folders, and then among those in models/.
  const circle =
    findCircle(includes, (file) => posix.dirname(file).split('/')[0]) ??
    findCircle(includes, (file) => (file.startsWith('models/') ? posix.dirname(file) : file));
  return circle ? [...faults, `These include each other: ${circle.join(' -> ')}`] : faults;
}

/**
 * @param {string} file
 * @param {string} header
 * @param {Includes} includes
 */
function faultOf(file, header, includes) {
  if (!includes.has(header)) return 'name a header by its path from src/.';
  if (!header.startsWith('models/') || header === INTERFACE) return '';
  if (!file.startsWith('models/')) return `outside models/, only ${INTERFACE} may be seen.`;
  const folder = posix.dirname(header);
  return folder === SHARED || folder === posix.dirname(file) ? '' : "that is another model's own.";
}

/**
 * @param {Includes} includes
 * @param {(file: string) => string} partOf
 * @returns {string[] | undefined} Parts, of which the last is the first again.
 */
function findCircle(includes, partOf) {
  /** @type {Map<string, Set<string>>} */
  const uses = new Map();
  for (const [file, headers] of includes) {
    const part = partOf(file);
    const others = headers.map(partOf).filter((other) => other !== part);
    uses.set(part, new Set([...(uses.get(part) ?? []), ...others]));
  }
  const cleared = new Set();
  /** @type {(part: string, path: string[]) => string[] | undefined} */
  function visit(part, path) {
    if (path.includes(part)) return [...path.slice(path.indexOf(part)), part];
    if (cleared.has(part)) return undefined;
    for (const next of uses.get(part) ?? []) {
      const circle = visit(next, [...path, part]);
      if (circle) return circle;
    }
    cleared.add(part);
    return undefined;
  }
  return [...uses.keys()].map((part) => visit(part, [])).find(Boolean);
}
