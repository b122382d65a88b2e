import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge } from '../../web/lib/studies/criteria.js';
import { readTracks } from '../../web/lib/studies/track-readings.js';
import { firedrill } from './command.js';

test('verify prints preset, criterion, result and verdict, and claims no certificate', () => {
  const { status, stdout } = firedrill(['verify', 'rimea-1', 'rimea-14']);
  assert.equal(status, 0);
  assert.match(stdout, /no certificate/);
  assert.match(stdout, /after RiMEA 1\n +preset +adults\n +criterion .*≥ 26; ≤ 34\n +result +\d/);
  assert.match(stdout, /Tests: 1 passed, 1 reported, 0 in part/);
});

test('the tests of delays, walls, exits, door flow and groups pass', () => {
  const ids = ['rimea-5', 'rimea-6', 'rimea-10', 'imo-4', 'nist-2.9', 'nist-4.1'];
  const { tests } = JSON.parse(firedrill(['verify', ...ids, '--json']).stdout);
  assert.deepEqual(
    tests.map(({ id, verdict }) => [id, verdict]),
    ids.map((id) => [id, 'passes']),
  );
});

test('laboratory door flows fail the design limit, with status 1', () => {
  const { status, stdout } = firedrill(['verify', 'imo-4', '--preset', 'adults', '--markdown']);
  assert.equal(status, 1);
  assert.match(stdout, /\| `adults` \|.*\(not met\) \| FAILS \|/);
});

test('an unknown test is refused with the list of tests', () => {
  const { status, stderr } = firedrill(['verify', 'rimea-99']);
  assert.equal(status, 2);
  assert.match(stderr, /rimea-12a/);
});

test('readings of drawn tracks agree with a calculation by hand', () => {
  const grid = { width: 5, height: 2, cells: Buffer.from('.......#..') };
  const report = { grid, params: { stepSeconds: 1, cellMetres: 0.5 } };
  const steady = { names: ['steady'], x: [0, 1, 2, 3, 4], y: [0, 0, 0, 0, 0], exitSeconds: 4 };
  const ghost = { names: ['ghost'], x: [1, 1, 1, 2, 4], y: [1, 1, 1, 1, 1], exitSeconds: 3.5 };
  const read = (name, query = {}) => readTracks(name, { report, runs: [[steady, ghost]] }, query);
  assert.deepEqual(read('startTimes'), [1, 3]);
  assert.deepEqual(read('wallCrossings'), [0, 2]);
  assert.deepEqual(read('walkedSpeeds', { who: ['steady'] }), [0.5]);
  assert.deepEqual(read('leftBy', { area: [4, 1, 4, 1] }), [1]);
  assert.deepEqual(read('exitSpread'), [0.5]);
  assert.deepEqual(read('density', { area: [0, 0, 3, 0] }), [1]);
  assert.deepEqual(read('speed', { area: [0, 0, 3, 0] }), [0.5]);
  assert.deepEqual(read('leftBy', { who: ['nobody'] }), [Number.NaN]);
});

test('a report needs a number, and only "never falling" allows a tie', () => {
  assert.equal(judge([[Number.NaN]], { report: true }).holds, false);
  assert.equal(judge([[1, 1]], { order: 'never falling' }).holds, true);
  assert.equal(judge([[2, 1]], { order: 'never falling' }).holds, false);
  assert.equal(judge([[0]], { above: 0 }).holds, false);
});
