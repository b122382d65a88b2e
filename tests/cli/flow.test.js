import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertNear, example } from '../engine/drills.js';
import { scratchFolder } from './command.js';
import { firedrill, onScenario } from './in-process.js';

test('flow gives the capacity of a door, and draws the fit under a title that stays text', async (t) => {
  const cwd = scratchFolder(t);
  const room = { ...JSON.parse(example('hotlib-2023/exit-2')), title: '<script>&' };
  const flow = JSON.parse(
    (await onScenario('flow', room, ['--json', '-o', 'fit.svg'], { cwd })).stdout,
  );
  assert.equal(flow.method, 'segmented');
  assertNear(flow.stationary, 0.675, 0.02);
  assert.equal(flow.breakpoints.length, 4);
  for (const { low, at, high } of flow.breakpoints) assert.ok(low < at && at < high);
  const figure = readFileSync(join(cwd, 'fit.svg'), 'utf8');
  assert.equal(figure.match(/<circle/g).length, flow.outflow.length);
  assert.doesNotMatch(figure, /<script|NaN/);
});

test('--piece longest reports the longest piece, where that is not the busiest', async () => {
  // A queue leaves at once, and one person walks a long way after it.
  const map = [`E${'A'.repeat(20)}${'.'.repeat(150)}A`];
  const flow = async (...args) => {
    const corridor = { preset: 'hotlib-2023', params: { kS: 2 }, map };
    return JSON.parse((await onScenario('flow', corridor, ['--json', ...args])).stdout);
  };
  const [busiest, longest] = [await flow(), await flow('--piece', 'longest')];
  assert.ok(longest.to - longest.from > busiest.to - busiest.from);
  assert.ok(longest.stationary < busiest.stationary);
});

test('a drill too short to fit gets the window estimate, and says so', async () => {
  const { stdout, status } = await onScenario('flow', { preset: 'hotlib-2023', map: ['AAE'] }, [
    '--runs=1',
  ]);
  assert.equal(status, 0);
  assert.match(stdout, /this is the window estimate/);
});

test('a figure must be named as SVG', async () => {
  const { status, stderr } = await firedrill(['flow', 'exit-1', '-o', 'fit.png']);
  assert.equal(status, 2);
  assert.match(stderr, /\.svg/);
});
