// The scenarios of maps/, as a module of the page.

/** @import { Plugin } from 'esbuild' */

import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { ROOT } from '../project.js';

const MAPS = join(ROOT, 'maps');
const BUILT_IN_DRILL = 'classroom.json';
/** The scenarios of `firedrill verify` would crowd the page's list. */
const UNLISTED = 'verification';

/**
 * Provides the module that web/page/modules.d.ts declares as `firedrill:examples`.
 * @returns {Plugin}
 */
export function examplesPlugin() {
  return {
    name: 'examples',
    setup(bundler) {
      const namespace = 'examples';
      bundler.onResolve({ filter: /^firedrill:examples$/ }, ({ path }) => ({ path, namespace }));
      bundler.onLoad({ filter: /./, namespace }, () => ({
        contents: `
          import builtInDrill from './${BUILT_IN_DRILL}';
          export { builtInDrill };
          export const examples = [${examplePaths().map(exampleSource).join(',')}];`,
        resolveDir: MAPS,
      }));
    },
  };
}

/** @returns {string[]} Under maps/, folder by folder, and the top folder first. */
function examplePaths() {
  return readdirSync(MAPS, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.json'))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => collectionOf(path) !== UNLISTED)
    .sort()
    .sort((a, b) => collectionOf(a).localeCompare(collectionOf(b), 'en'));
}

/** @param {string} path */
function collectionOf(path) {
  return posix.parse(path).dir;
}

/**
 * A dynamic import makes the example a file of its own, which is fetched on first use.
 * @param {string} path
 */
function exampleSource(path) {
  const name = path.replace(/\.json$/, '');
  const { title = name, description = '' } = JSON.parse(readFileSync(join(MAPS, path), 'utf8'));
  const text =
    path === BUILT_IN_DRILL
      ? 'builtInDrill'
      : `(await import(${JSON.stringify(`./${path}`)})).default`;
  const listing = JSON.stringify({ name, collection: collectionOf(path), title, description });
  return `{ ...${listing}, load: async () => ${text} }`;
}
