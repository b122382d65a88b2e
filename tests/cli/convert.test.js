import assert from 'node:assert/strict';
import { test } from 'node:test';
import { firedrill, onScenario } from './in-process.js';
import { ROOM } from './scenarios.js';

const runsOf = async (input, args = []) =>
  JSON.parse((await firedrill(['run', '-', '--json', '--runs', '3', ...args], { input })).stdout)
    .runs;

test('the options are written into the scenario, which then runs the same without them', async () => {
  const options = ['--seed', '7', '--set', 'kS=5', '--set', 'staff.count=4'];
  const { stdout } = await onScenario('convert', ROOM, options);
  const { preset, seed, params, crowds } = JSON.parse(stdout);
  assert.deepEqual([preset, seed, params.kS, crowds[0].count], ['preschool', 7, 5, 4]);
  assert.deepEqual(await runsOf(stdout), await runsOf(JSON.stringify(ROOM), options));
});

test('converting twice changes nothing', async () => {
  const { stdout } = await onScenario('convert', ROOM);
  assert.deepEqual(JSON.parse(stdout).map, ROOM.map);
  assert.equal((await firedrill(['convert', '-'], { input: stdout })).stdout, stdout);
});
