// The page as one file, dist/firedrill.html. What the site loads on first use is all inside.

import { build } from 'esbuild';
import { DIST } from '../project.js';
import { thirdPartyNotices } from './notices.js';
import { writeOutput } from './output.js';
import { pageHtml, pageOptions } from './page-bundle.js';

export async function buildSingleFile() {
  const { outputFiles } = await build({
    ...pageOptions({ singleFile: true }),
    outdir: DIST,
    format: 'iife',
    // A file: page can fetch no neighbour, so code that looks for one must not build.
    logOverride: { 'empty-import-meta': 'error' },
  });
  /** @param {string} extension */
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  // esbuild escapes "</script". After "<!--", an HTML parser may miss the real end tag too.
  const code = output('.js')?.replaceAll('<!--', '\\x3c!--');
  const html = pageHtml([
    '<script type="application/json" id="saved-scenario" data-page>null</script>',
    `<script type="text/plain" data-page>\n${thirdPartyNotices()}</script>`,
    `<style data-page>${output('.css')}</style>`,
    `<script type="module" data-page>${code}</script>`,
  ]);
  writeOutput('firedrill.html', html);
}
