import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { firedrill } from './in-process.js';

const { presets, parameters } = await loadEngine();

test('every preset and parameter of the engine is listed', async () => {
  const { stdout } = await firedrill(['params']);
  for (const { name } of presets) assert.ok(stdout.includes(`\n  ${name}\n`), name);
  for (const { name } of parameters) assert.ok(stdout.includes(`\n  ${name}: `), name);
  assert.match(stdout, /pairs: true or false/);
  assert.doesNotMatch(stdout, /undefined/);
});

test("--json is the engine's table, and --preset narrows it", async () => {
  assert.deepEqual(JSON.parse((await firedrill(['params', '--json'])).stdout), {
    presets,
    parameters,
  });
  const narrow = JSON.parse(
    (await firedrill(['params', '--json', '--preset', 'suty-2023'])).stdout,
  );
  const cellMetres = narrow.parameters.find(({ name }) => name === 'cellMetres');
  assert.deepEqual(cellMetres.presets, { 'suty-2023': 0.4 });
});

test('--preset marks the parameters that have no effect in it', async () => {
  const { stdout } = await firedrill(['params', '--preset', 'suty-2023']);
  const entryOf = (name) => stdout.split('\n\n').find((entry) => entry.startsWith(`  ${name}:`));
  assert.match(entryOf('speed'), /No effect/);
  assert.doesNotMatch(entryOf('pairs'), /No effect/);
});
