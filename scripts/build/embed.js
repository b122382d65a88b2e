// The <fire-drill> element as one classic script, and the page that holds it for an iframe.

/** @import { BuildOptions } from 'esbuild' */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { ROOT } from '../project.js';
import { bundle, writeOutput } from './output.js';

/** The sign of a private member, where it is used and where it is declared. */
const PRIVATE_SIGN = /(?<=\w\.|^ {2}(?:(?:static|async|get|set) )*)#(?=[a-z])/gm;

/** @type {BuildOptions} */
const OPTIONS = {
  format: 'iife',
  // A browser that is too old for the engine must still parse the script, to say so.
  target: 'es2017',
  // Every browser since 2020 parses these, and writing them out would add 0.7 KB, gzipped.
  supported: { 'object-rest-spread': true, 'optional-chain': true, 'nullish-coalescing': true },
  legalComments: 'eof',
  mangleProps: /^private\$/,
  plugins: [
    { name: 'styles', setup: (bundler) => bundler.onLoad({ filter: /\.css$/ }, asText) },
    {
      name: 'plain members',
      setup: (bundler) =>
        bundler.onLoad({ filter: /web\/(embed|lib|view)\/.*\.js$/ }, withPlainMembers),
    },
  ],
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

/**
 * For ES2017, each private member would become a WeakMap with its accessors. As plain members they
 * only get short names. A use that this misses fails the build.
 * @param {{ path: string }} script
 */
function withPlainMembers({ path }) {
  return { contents: readFileSync(path, 'utf8').replace(PRIVATE_SIGN, 'private$$') };
}
