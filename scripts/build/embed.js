// The <fire-drill> element as one classic script, and the page that holds it for an iframe.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { ROOT } from '../project.js';
import { writeOutput } from './output.js';

const EMBED = join(ROOT, 'web', 'embed');

/** Writes dist/embed.js, dist/embed.html and dist/embed/. */
export async function buildEmbed() {
  writeOutput('embed.js', await bundle('main.js'));
  writeOutput('embed/frame.js', await bundle('frame.js'));
  writeOutput('embed/frame.css', readFileSync(join(EMBED, 'frame.css')));
  writeOutput('embed.html', readFileSync(join(EMBED, 'frame.html')));
}

/** @param {string} entry */
async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [join(EMBED, entry)],
    absWorkingDir: ROOT,
    bundle: true,
    format: 'iife',
    // A browser that is too old for the engine must still parse the script, to say so.
    target: 'es2017',
    minify: true,
    legalComments: 'eof',
    plugins: [{ name: 'styles', setup: (bundler) => bundler.onLoad({ filter: /\.css$/ }, asText) }],
    write: false,
  });
  return outputFiles[0].contents;
}

/** @param {{ path: string }} stylesheet */
async function asText({ path }) {
  const { code } = await transform(readFileSync(path), { loader: 'css', minify: true });
  return { contents: code, loader: /** @type {const} */ ('text') };
}
