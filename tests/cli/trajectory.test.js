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
    '0 5 2.875 0.75 0',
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
  assert.equal(rows.length, 2 * people + runs[0].personSteps);
  assert.equal(Number(rows.at(-1).split(' ')[1]), runs[0].steps + 1);
});

/** Each person's frames, as `{ frame, x, y }`. */
async function tracksOf(t, scenario) {
  const cwd = scratchFolder(t);
  const args = ['--json', '--trajectory', 'walk.txt'];
  const { runs, params } = JSON.parse((await onScenario('run', scenario, args, { cwd })).stdout);
  const tracks = [];
  for (const row of readFileSync(join(cwd, 'walk.txt'), 'utf8').trimEnd().split('\n').slice(2)) {
    const [id, frame, x, y] = row.split(' ').map(Number);
    tracks[id] = [...(tracks[id] ?? []), { frame, x, y }];
  }
  return { tracks, params, run: runs[0] };
}

for (const preset of ['adults', 'hotlib-2023']) {
  test(`under ${preset}, a reader that ignores each last move finds the exit's flow`, async (t) => {
    const { tracks, params, run } = await tracksOf(t, {
      preset,
      map: ['########', '#......#', '#......E', '#......#', '########'],
      crowds: [{ count: 15 }],
      gates: [{ name: 'exit', from: [7, 2], to: [7, 2] }],
    });
    const frames = tracks.flatMap((track) => {
      assert.ok(track.every(({ frame }, i) => frame === i));
      return track.slice(0, -1).find(({ x }) => x > 7 * params.cellMetres)?.frame ?? [];
    });
    assert.equal(frames.length, 15);
    const points = tracks.flat().map((point) => JSON.stringify(point));
    assert.equal(new Set(points).size, points.length, 'no two people share a point');
    // The engine's clock is finer than a frame, for real people.
    const seconds = (Math.max(...frames) - Math.min(...frames)) * params.stepSeconds;
    assert.ok(Math.abs(seconds - 14 / run.gates.exit.flow) < params.stepSeconds);
  });
}

test('someone whom a failed run leaves inside gets one more frame too', async (t) => {
  const { tracks, run } = await tracksOf(t, { ...CORRIDOR, params: { maxSteps: 2 } });
  const [last, extra] = tracks[0].slice(-2);
  assert.deepEqual([run.remaining, last.frame], [1, 2]);
  assert.deepEqual(extra, { ...last, frame: 3 });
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
