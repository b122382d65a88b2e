import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onScenario } from './in-process.js';
import { ROOM, SEALED } from './scenarios.js';

test('a sound scenario is ready to run', async () => {
  const { status, stdout, stderr } = await onScenario('check', ROOM);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.equal(stdout, 'standard input: ready to run, with 0 warnings.\n');
});

test('a warning is printed, and is no failure', async () => {
  const { status, stderr } = await onScenario('check', SEALED);
  assert.equal(status, 0);
  assert.match(stderr, /^warning: .*\(1, 1\)/);
});

test('every error is listed, as text or as JSON', async () => {
  const scenario = { ...ROOM, params: { kS: -1, kO: -1 } };
  const asText = await onScenario('check', scenario);
  const asJson = await onScenario('check', scenario, ['--json']);
  assert.deepEqual([asText.status, asJson.status], [2, 2]);
  assert.match(asText.stderr, /params\.kS.*\n.*params\.kO/);
  assert.deepEqual(
    JSON.parse(asJson.stdout).errors.map(({ key }) => key),
    ['params.kS', 'params.kO'],
  );
});

test('the options are checked with the scenario', async () => {
  const { status, stderr } = await onScenario('check', ROOM, ['--set', 'staff.count=13']);
  assert.equal(status, 2);
  assert.match(stderr, /13.*12|12.*13/);
});
