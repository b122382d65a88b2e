// The manual as part of the site: README.md and docs/, with the files that they link to.

import { readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { build } from 'esbuild';
import { manualPage, redirectPage } from '../manual/layout.js';
import { publishedPath } from '../manual/markdown.js';
import { MOVED, manualPages, readArticle } from '../manual/pages.js';
import { DIST, filesIn, ROOT } from '../project.js';
import { writeOutput } from './output.js';

/** Writes dist/manual/. */
export async function buildManual() {
  const articles = manualPages().map(readArticle);
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map(await assets());
  for (const file of articles.flatMap(({ links }) => links)) {
    // tests/docs reports a link that leads nowhere.
    if (isFile(file)) files.set(publishedPath(file), readFileSync(join(ROOT, file)));
  }
  for (const article of articles) files.set(article.path, manualPage(article, articles));
  for (const [old, address] of Object.entries(MOVED)) files.set(old, redirectPage(old, address));

  for (const [path, content] of files) writeOutput(join('manual', path), content);
  for (const file of filesIn('dist/manual', /./)) {
    const path = relative(join(DIST, 'manual'), join(ROOT, file));
    if (isFile(file) && !files.has(path)) rmSync(join(ROOT, file));
  }
}

/** @returns {Promise<[name: string, content: Uint8Array][]>} */
async function assets() {
  const { outputFiles } = await build({
    entryPoints: { manual: join(ROOT, 'web', 'manual', 'main.js') },
    absWorkingDir: ROOT,
    outdir: join(DIST, 'manual'),
    bundle: true,
    format: 'iife',
    minify: true,
    write: false,
  });
  const icon = { path: 'icon.svg', contents: readFileSync(join(ROOT, 'web', 'page', 'icon.svg')) };
  return [...outputFiles, icon].map(({ path, contents }) => [basename(path), contents]);
}

/** @param {string} file From the project's root. */
function isFile(file) {
  if (file.startsWith('..')) return false;
  return statSync(join(ROOT, file), { throwIfNoEntry: false })?.isFile() ?? false;
}
