// The page, as a static site: dist/index.html and dist/page/. All its addresses are relative.

/** @import { Plugin } from 'esbuild' */

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, posix, sep } from 'node:path';
import { build } from 'esbuild';
import { DIST, ROOT } from '../project.js';
import { writeOutput } from './output.js';

const PAGE = join(ROOT, 'web', 'page');
const MAPS = join(ROOT, 'maps');
const BUILT_IN_DRILL = 'classroom.json';
/** The folder of dist/ that holds the page's scripts and styles, and nothing else. */
const ASSETS = 'page';

export async function buildSite() {
  const { outputFiles } = await build({
    entryPoints: [join(PAGE, 'main.jsx')],
    absWorkingDir: ROOT,
    outdir: join(DIST, ASSETS),
    // With a hash in its name, no file from a browser's cache meets a newer neighbour.
    entryNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'eof',
    loader: { '.svg': 'dataurl', '.json': 'text' },
    plugins: [examplesPlugin()],
    write: false,
  });

  const names = outputFiles.map(({ path }) => basename(path));
  for (const { path, contents } of outputFiles) writeOutput(join(ASSETS, basename(path)), contents);
  writeOutput('index.html', indexHtml(names));
  for (const name of readdirSync(join(DIST, ASSETS))) {
    if (!names.includes(name)) rmSync(join(DIST, ASSETS, name));
  }
}

/** @param {string[]} assets The names of the files that were built. */
function indexHtml(assets) {
  /** @param {string} extension */
  const main = (extension) =>
    `${ASSETS}/${assets.find((name) => name.startsWith('main-') && name.endsWith(extension))}`;
  const icon = readFileSync(join(PAGE, 'icon.svg')).toString('base64');
  const tags = [
    `<link rel="icon" href="data:image/svg+xml;base64,${icon}">`,
    `<link rel="stylesheet" href="${main('.css')}">`,
    `<script type="module" src="${main('.js')}"></script>`,
  ];
  const template = readFileSync(join(PAGE, 'index.html'), 'utf8');
  return template.replace('<!-- bundle -->', tags.join('\n    '));
}

/**
 * Provides the module that web/page/modules.d.ts declares as `firedrill:examples`.
 * @returns {Plugin}
 */
function examplesPlugin() {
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
