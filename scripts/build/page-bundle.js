// What the site and the single file have in common: how the page is bundled, and its HTML.

/** @import { BuildOptions } from 'esbuild' */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { isPublicAddress, parsePageAddress } from '../../web/lib/page-address.js';
import { ScriptError } from '../commands.js';
import { ROOT } from '../project.js';
import { examplesPlugin } from './examples.js';

const PAGE = join(ROOT, 'web', 'page');

/** @returns {string} Where the site will be published, or the empty string. */
export function publicAddress() {
  const setting = process.env.FIREDRILL_PUBLIC_URL;
  if (!setting) return '';
  const address = parsePageAddress(setting);
  if (address && isPublicAddress(address)) return address;
  throw new ScriptError(
    `FIREDRILL_PUBLIC_URL is "${setting}". Give a public address, such as https://example.org/drill/.`,
  );
}

/**
 * @param {{ singleFile: boolean }} form
 * @returns {BuildOptions & { write: false }}
 */
export function pageOptions({ singleFile }) {
  return {
    entryPoints: [join(PAGE, 'main.jsx')],
    absWorkingDir: ROOT,
    bundle: true,
    target: 'es2022',
    minify: true,
    legalComments: 'eof',
    loader: { '.svg': 'dataurl', '.json': 'text' },
    define: { SINGLE_FILE: `${singleFile}`, PUBLIC_ADDRESS: JSON.stringify(publicAddress()) },
    plugins: [examplesPlugin()],
    write: false,
  };
}

/**
 * The single file saves a copy of itself from the elements that are marked `data-page`.
 * @param {string[]} tags Those that bring the styles and the code.
 */
export function pageHtml(tags) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(PAGE, name));
  const check = transformSync(read('old-browser.js'), { target: 'es5', minify: true }).code;
  const icon = read('icon.svg').toString('base64');
  const head = [
    `<link rel="icon" href="data:image/svg+xml;base64,${icon}" data-page>`,
    `<script data-page>${check.trim()}</script>`,
    ...tags,
  ];
  return `${read('index.html')}`.replace('<!-- bundle -->', () => head.join('\n    '));
}
