import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import packedWasm from '../../dist/engine-wasm.js';
import { measureSizes } from '../../scripts/bench/sizes.js';

test('gzipped, embed.js is at most 100 KB, and the page 150 KB before its first frame', async () => {
  const [embed, page] = await measureSizes();
  assert.ok(embed.bytes <= 100_000, `embed.js has ${embed.bytes} bytes`);
  assert.ok(page.bytes <= 150_000, `${page.files.join(', ')} have ${page.bytes} bytes`);
  const engineBytes = gzipSync(packedWasm).length;
  assert.ok(Math.min(embed.bytes, page.bytes) > engineBytes, 'the engine was not counted');
});
