import assert from 'node:assert/strict';
import { test } from 'node:test';
import { firedrill } from './in-process.js';

test('verify prints preset, criterion, result and verdict, and claims no certificate', async () => {
  const { status, stdout } = await firedrill(['verify', 'rimea-1', 'rimea-14']);
  assert.equal(status, 0);
  assert.match(stdout, /no certificate/);
  assert.match(stdout, /after RiMEA 1\n +preset +adults\n +criterion .*≥ 26; ≤ 34\n +result +\d/);
  assert.match(stdout, /Tests: 1 passed, 1 reported, 0 in part/);
});

test('the tests of delays, walls, exits, door flow and groups pass', async () => {
  const ids = ['rimea-5', 'rimea-6', 'rimea-10', 'imo-4', 'nist-2.9', 'nist-4.1'];
  const { tests } = JSON.parse((await firedrill(['verify', ...ids, '--json'])).stdout);
  assert.deepEqual(
    tests.map(({ id, verdict }) => [id, verdict]),
    ids.map((id) => [id, 'passes']),
  );
});

test('laboratory door flows fail the design limit, with status 1', async () => {
  const { status, stdout } = await firedrill([
    'verify',
    'imo-4',
    '--preset',
    'adults',
    '--markdown',
  ]);
  assert.equal(status, 1);
  assert.match(stdout, /\| `adults` \|.*\(not met\) \| FAILS \|/);
});

test('an unknown test is refused with the list of tests', async () => {
  const { status, stderr } = await firedrill(['verify', 'rimea-99']);
  assert.equal(status, 2);
  assert.match(stderr, /rimea-12a/);
});
