import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runNative } from '../engine/native.js';

const SAMPLES = readdirSync(new URL('.', import.meta.url))
  .filter((name) => !name.endsWith('.js'))
  .map((name) => readFileSync(new URL(name, import.meta.url)));

test('damaged files of every format are refused or run, cleanly under the sanitizers', () => {
  const [ran] = runNative('fuzz', SAMPLES, (files) => ['1', '3000', ...files]);
  assert.ok(ran > 200 && ran < 2800, `${ran} ran`);
});
