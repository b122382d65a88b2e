// The page, as a static site: dist/index.html and dist/page/. All its addresses are relative.

import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { DIST } from '../project.js';
import { writeOutput } from './output.js';
import { pageHtml, pageOptions, publicAddress } from './page-bundle.js';

/** The folder of dist/ that holds the page's scripts and styles, and nothing else. */
const ASSETS = 'page';

export async function buildSite() {
  const { outputFiles } = await build({
    ...pageOptions({ singleFile: false }),
    outdir: join(DIST, ASSETS),
    // With a hash in its name, no file from a browser's cache meets a newer neighbour.
    entryNames: '[name]-[hash]',
    splitting: true,
    format: 'esm',
  });

  const names = outputFiles.map(({ path }) => basename(path));
  for (const { path, contents } of outputFiles) writeOutput(join(ASSETS, basename(path)), contents);
  writeOutput('index.html', indexHtml(names));
  // For `firedrill link`.
  writeOutput('site.json', `${JSON.stringify({ publicAddress: publicAddress() })}\n`);
  for (const name of readdirSync(join(DIST, ASSETS))) {
    if (!names.includes(name)) rmSync(join(DIST, ASSETS, name));
  }
}

/** @param {string[]} assets The names of the files that were built. */
function indexHtml(assets) {
  /** @param {string} extension */
  const main = (extension) =>
    `${ASSETS}/${assets.find((name) => name.startsWith('main-') && name.endsWith(extension))}`;
  return pageHtml([
    `<link rel="stylesheet" href="${main('.css')}">`,
    `<script type="module" src="${main('.js')}"></script>`,
  ]);
}
