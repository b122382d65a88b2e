// The <fire-drill> element as one classic script, and the page that holds it for an iframe.

/** @import { BuildOptions } from 'esbuild' */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { ROOT } from '../project.js';
import { bundle, writeOutput } from './output.js';

/** @type {BuildOptions} */
const OPTIONS = {
  format: 'iife',
  // The first with private members and a sound `?.`: too old for the element, but able to say so.
  target: ['chrome91', 'firefox90', 'safari15'],
  legalComments: 'eof',
  plugins: [{ name: 'styles', setup: (bundler) => bundler.onLoad({ filter: /\.css$/ }, asText) }],
};

/** Writes dist/embed.js, dist/embed.html and dist/embed/. */
export async function buildEmbed() {
  const [element] = await bundle('web/embed/main.js', OPTIONS);
  const [frame] = await bundle('web/embed/frame.js', OPTIONS);
  writeOutput('embed.js', element.contents);
  writeOutput('embed/frame.js', frame.contents);
  writeOutput('embed/frame.css', readFileSync(join(ROOT, 'web/embed/frame.css')));
  writeOutput('embed.html', readFileSync(join(ROOT, 'web/embed/frame.html')));
}

/** @param {{ path: string }} stylesheet */
async function asText({ path }) {
  const { code } = await transform(readFileSync(path), { loader: 'css', minify: true });
  return { contents: code, loader: /** @type {const} */ ('text') };
}
