// The page, as a static site and as one file.

/** @import { BuildOptions, Plugin } from 'esbuild' */

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isPublicAddress, parsePageAddress } from '../../web/lib/page-address.js';
import { ScriptError } from '../commands.js';
import { DIST, ROOT } from '../project.js';
import { examplesPlugin } from './examples.js';
import { thirdPartyNotices } from './notices.js';
import { bundle, writeFolder, writeOutput } from './output.js';

const ENTRY = 'web/page/main.jsx';
/** The folder of dist/ that holds the site's scripts and styles, and nothing else. */
const ASSETS = 'page';

/**
 * esbuild makes a chunk for each set of late parts that share some code, and dozens of small files
 * gzip badly. If every late part imports the whole of the first frame, that stays in one piece.
 * @type {Plugin}
 */
const ONE_FIRST_CHUNK = {
  name: 'one first chunk',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.jsx?$/ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { namespace: 'late', path: join(resolveDir, path) } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'late' }, ({ path }) => ({
      contents: `import './web/page/app.jsx'; export * from ${JSON.stringify(path)};`,
      resolveDir: ROOT,
    }));
  },
};

/** Writes dist/index.html and dist/page/. All their addresses are relative. */
export async function buildSite() {
  const options = pageOptions({ singleFile: false });
  const outputs = await bundle(ENTRY, {
    ...options,
    plugins: [...(options.plugins ?? []), ONE_FIRST_CHUNK],
    // As an entry, the engine gets a chunk to itself, where it does not spoil the gzipping of code.
    entryPoints: [join(ROOT, ENTRY), join(DIST, 'engine-wasm.js')],
    outdir: join(DIST, ASSETS),
    // With a hash in its name, no file from a browser's cache meets a newer neighbour.
    entryNames: '[name]-[hash]',
    splitting: true,
    format: 'esm',
  });
  const files = new Map(outputs.map(({ path, contents }) => [basename(path), contents]));
  /** @param {string} extension */
  const main = (extension) =>
    [...files.keys()].find((name) => name.startsWith('main-') && name.endsWith(extension));
  const html = await pageHtml([
    `<link rel="stylesheet" href="${ASSETS}/${main('.css')}">`,
    `<script type="module" src="${ASSETS}/${main('.js')}"></script>`,
  ]);
  writeFolder(ASSETS, files);
  writeOutput('index.html', html);
  // For `firedrill link`.
  writeOutput('site.json', `${JSON.stringify({ publicAddress: publicAddress() })}\n`);
}

/** Writes dist/firedrill.html. What the site loads on first use is all inside. */
export async function buildSingleFile() {
  const outputs = await bundle(ENTRY, {
    ...pageOptions({ singleFile: true }),
    outdir: DIST,
    format: 'iife',
    // A file: page can fetch no neighbour, so code that looks for one must not build.
    logOverride: { 'empty-import-meta': 'error' },
  });
  /** @param {string} extension */
  const output = (extension) => outputs.find(({ path }) => path.endsWith(extension))?.text;
  // esbuild escapes "</script". After "<!--", an HTML parser may miss the real end tag too.
  const code = output('.js')?.replaceAll('<!--', '\\x3c!--');
  const html = await pageHtml([
    '<script type="application/json" id="saved-scenario" data-page>null</script>',
    `<script type="text/plain" data-page>\n${thirdPartyNotices()}</script>`,
    `<style data-page>${output('.css')}</style>`,
    `<script type="module" data-page>${code}</script>`,
  ]);
  writeOutput('firedrill.html', html);
}

/**
 * @param {{ singleFile: boolean }} form
 * @returns {BuildOptions}
 */
export function pageOptions({ singleFile }) {
  return {
    target: 'es2022',
    legalComments: 'eof',
    loader: { '.svg': 'dataurl', '.json': 'text' },
    define: { SINGLE_FILE: `${singleFile}`, PUBLIC_ADDRESS: JSON.stringify(publicAddress()) },
    plugins: [examplesPlugin()],
  };
}

/**
 * The single file saves a copy of itself from the elements that are marked `data-page`.
 * @param {string[]} tags Those that bring the styles and the code.
 */
async function pageHtml(tags) {
  const [check] = await bundle('web/page/old-browser.js', { format: 'iife', target: 'es5' });
  const icon = readFileSync(join(ROOT, 'web/page/icon.svg'), 'base64');
  const head = [
    `<link rel="icon" href="data:image/svg+xml;base64,${icon}" data-page>`,
    `<script data-page>${check.text.trim()}</script>`,
    ...tags,
  ];
  const template = readFileSync(join(ROOT, 'web/page/index.html'), 'utf8');
  return template.replace('<!-- bundle -->', () => head.join('\n    '));
}

/** @returns {string} Where the site will be published, or the empty string. */
function publicAddress() {
  const setting = process.env.FIREDRILL_PUBLIC_URL;
  if (!setting) return '';
  const address = parsePageAddress(setting);
  if (address && isPublicAddress(address)) return address;
  throw new ScriptError(
    `FIREDRILL_PUBLIC_URL is "${setting}". Give a public address, such as https://example.org/drill/.`,
  );
}
