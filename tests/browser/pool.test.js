import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import packedWasm from '../../dist/engine-wasm.js';
import { pageOptions } from '../../scripts/build/page.js';
import { DIST, ROOT } from '../../scripts/project.js';
import { loadEngine } from '../../web/lib/index.js';
import { scratchFolder } from '../cli/command.js';
import { ROOM } from '../cli/scenarios.js';
import { useBrowser } from './browser.js';

const openPage = useBrowser('chromium');
const text = JSON.stringify(ROOM);
const settings = { runs: 40, measures: ['outflow'] };
const expected = (await loadEngine()).run(text, settings);

// The page's pool, bundled as the single file is, with a handle for the test.
const { outputFiles } = await build({
  ...pageOptions({ singleFile: true }),
  bundle: true,
  minify: true,
  write: false,
  format: 'iife',
  stdin: {
    resolveDir: ROOT,
    contents: `import { loadEngine, runEnsemble } from './web/lib/index.js';
      window.ask = async (text, settings) => {
        const { pool } = await import('./web/page/state/pool.js');
        return [await runEnsemble(pool, await loadEngine(), text, settings), pool.sliced];
      };`,
  },
});

for (const [name, policy, sliced] of [
  ['workers start in a page that is one file', "img-src 'none'", false],
  ['under a policy that refuses workers, the main thread does the work', "worker-src 'none'", true],
]) {
  test(name, async (t) => {
    const html = `<!doctype html><meta charset="utf-8">
      <meta http-equiv="content-security-policy" content="${policy}">
      <script>${outputFiles[0].text}</script><main></main>`;
    const { href } = pathToFileURL(join(scratchFolder(t, { 'page.html': html }), 'page.html'));
    const page = await openPage(t, { address: href, ready: 'main' });
    const answer = await page.evaluate((...args) => ask(...args), text, settings);
    assert.deepEqual(answer, [expected, sliced]);
  });
}

test('the single file holds the wasm once, and embed.js holds no worker', () => {
  const read = (name) => readFileSync(join(DIST, name), 'utf8');
  assert.equal(read('firedrill.html').split(packedWasm.slice(0, 60)).length, 2);
  assert.doesNotMatch(read('embed.js'), /onmessage/);
});
