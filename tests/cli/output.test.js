import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeOutputFile } from '../../cli/output-file.js';
import { BIN, firedrill, scratchFolder } from './command.js';
import * as inProcess from './in-process.js';
import { CORRIDOR } from './scenarios.js';

const FULL = '/dev/full';

test('a full disk gives one line', { skip: !existsSync(FULL) }, async (t) => {
  await assert.rejects(writeOutputFile(FULL, ['text']), {
    message: 'Cannot write /dev/full: no space left on device.',
  });
  const full = openSync(FULL, 'w');
  t.after(() => closeSync(full));
  const { status, stderr } = firedrill(['convert', 'hall'], { stdio: ['ignore', full, 'pipe'] });
  assert.equal(stderr, 'Cannot write to standard output: no space left on device.\n');
  assert.equal(status, 2);
});

test('a file that is replaced keeps its permissions', async (t) => {
  const path = join(scratchFolder(t, { 'plan.json': 'old' }), 'plan.json');
  chmodSync(path, 0o600);
  const { mode } = statSync(path);
  await writeOutputFile(path, ['new']);
  assert.deepEqual([readFileSync(path, 'utf8'), statSync(path).mode], ['new', mode]);
});

test('a read-only file is not replaced', { skip: process.getuid?.() === 0 }, async (t) => {
  const path = join(scratchFolder(t, { 'plan.json': 'old' }), 'plan.json');
  chmodSync(path, 0o400);
  await assert.rejects(writeOutputFile(path, ['new']), /Cannot write/);
  assert.equal(readFileSync(path, 'utf8'), 'old');
});

test('a closed pipe does not cost the file that was asked for', async (t) => {
  const cwd = scratchFolder(t);
  const args = [BIN, 'flow', 'classroom', '--runs', '5', '-o', 'flow.svg'];
  const child = spawn(process.execPath, args, { cwd });
  child.stdout.destroy();
  await once(child, 'exit');
  assert.deepEqual(readdirSync(cwd), ['flow.svg']);
});

test('a write that fails half way leaves the old file as it was', async (t) => {
  const folder = scratchFolder(t, { 'walk.txt': 'old' });
  function* failing() {
    yield 'new';
    throw new Error('half way');
  }
  await assert.rejects(writeOutputFile(join(folder, 'walk.txt'), failing()), /half way/);
  assert.deepEqual(readdirSync(folder), ['walk.txt']);
  assert.equal(readFileSync(join(folder, 'walk.txt'), 'utf8'), 'old');
});

test('a link is written through, not replaced', async (t) => {
  const folder = scratchFolder(t, { 'walk.txt': 'old' });
  symlinkSync('walk.txt', join(folder, 'latest.txt'));
  await writeOutputFile(join(folder, 'latest.txt'), ['new']);
  assert.ok(lstatSync(join(folder, 'latest.txt')).isSymbolicLink());
  assert.equal(readFileSync(join(folder, 'walk.txt'), 'utf8'), 'new');
});

test('no command replaces the scenario with its output, under any name', async (t) => {
  const json = JSON.stringify(CORRIDOR);
  const cwd = scratchFolder(t, { 'room.json': json });
  symlinkSync('room.json', join(cwd, 'alias.svg'));
  for (const [command, option] of [
    ['run', '--trajectory'],
    ['flow', '-o'],
    ['html', '-o'],
    ['report', '-o'],
    ['sweep', '-o'],
  ]) {
    const args = [command, 'room.json', option, 'alias.svg'];
    const { status, stderr } = await inProcess.firedrill(args, { cwd });
    assert.equal(status, 2, command);
    assert.match(stderr, /name another file/i);
    assert.equal(readFileSync(join(cwd, 'room.json'), 'utf8'), json);
  }
});

test('a plan may replace its own scenario, whatever its name, but not a drawing', async (t) => {
  const drawing = 'POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))';
  const cwd = scratchFolder(t, { room: '{ "map": ["LD.E"] }', 'drawn.json': drawing });
  const plan = (name) =>
    inProcess.firedrill(['plan', name, '--budget', '200', '-o', name], { cwd });
  assert.equal((await plan('room')).status, 0);
  assert.equal(JSON.parse(readFileSync(join(cwd, 'room'), 'utf8')).version, 1);
  assert.match((await plan('drawn.json')).stderr, /would overwrite/);
  assert.equal(readFileSync(join(cwd, 'drawn.json'), 'utf8'), drawing);
});
