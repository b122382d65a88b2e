import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from './command.js';
import { onScenario } from './in-process.js';
import { CORRIDOR, ROOM } from './scenarios.js';

test('a trajectory goes from the start to the exit, through cell centres in metres', async (t) => {
  const cwd = scratchFolder(t);
  assert.equal(
    (await onScenario('run', CORRIDOR, ['--trajectory', 'walk.txt'], { cwd })).status,
    0,
  );
  assert.deepEqual(readdirSync(cwd), ['walk.txt']);
  assert.deepEqual(readFileSync(join(cwd, 'walk.txt'), 'utf8').split('\n'), [
    '# framerate: 2 fps',
    '# id frame x/m y/m z/m',
    '0 0 0.75 0.75 0',
    '0 1 1.25 0.75 0',
    '0 2 1.75 0.75 0',
    '0 3 2.25 0.75 0',
    '0 4 2.75 0.75 0',
    '',
  ]);
});

test('the trajectory is that of the first run, and changes no result', async (t) => {
  const cwd = scratchFolder(t);
  const args = ['--json', '--runs', '3', '--seed', '8', '--measure', 'heat'];
  const { stdout } = await onScenario('run', ROOM, [...args, '--trajectory', 'room.txt'], { cwd });
  assert.equal(stdout, (await onScenario('run', ROOM, args)).stdout);

  const { people, runs } = JSON.parse(stdout);
  const rows = readFileSync(join(cwd, 'room.txt'), 'utf8').trimEnd().split('\n').slice(2);
  assert.equal(rows.length, people + runs[0].personSteps);
  assert.equal(Number(rows.at(-1).split(' ')[1]), runs[0].steps);
});

test('a path that cannot be written gives one line', async (t) => {
  const cwd = scratchFolder(t, { plain: '' });
  for (const path of ['missing/walk.txt', 'plain/walk.txt', '.']) {
    const { status, stdout, stderr } = await onScenario('run', CORRIDOR, ['--trajectory', path], {
      cwd,
    });
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, /^Cannot write \S+: [a-z ]+\.\n$/);
  }
  assert.deepEqual(readdirSync(cwd), ['plain']);
});
