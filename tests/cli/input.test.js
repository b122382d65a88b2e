import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { BIN, scratchFolder } from './command.js';
import { firedrill } from './in-process.js';
import { CORRIDOR } from './scenarios.js';

test('an example goes by its name, with or without its folder', async () => {
  const short = await firedrill(['convert', 'map23']);
  const long = await firedrill(['convert', 'suty-2023/map23']);
  assert.equal(JSON.parse(short.stdout).preset, 'suty-2023');
  assert.equal(short.stdout, long.stdout);
});

test('a file comes before an example of its name, but a folder does not', async (t) => {
  const cwd = scratchFolder(t, { map23: JSON.stringify(CORRIDOR) });
  mkdirSync(join(cwd, 'classroom'));
  assert.match((await firedrill(['run', 'map23'], { cwd })).stdout, /^1 person,/);
  assert.equal((await firedrill(['run', 'classroom'], { cwd })).status, 0);
});

test('no file stands in for the built-in drill', async (t) => {
  const cwd = scratchFolder(t, { classroom: JSON.stringify(CORRIDOR) });
  assert.match((await firedrill(['run'], { cwd })).stdout, /^23 people,/m);
});

test('a switch may be written as Python or R writes it', async () => {
  const { stdout } = await firedrill([
    'convert',
    'map23',
    '--set',
    'pairs=False',
    '--set',
    'leader=TRUE',
  ]);
  const { pairs, leader } = JSON.parse(stdout).params;
  assert.deepEqual({ pairs, leader }, { pairs: false, leader: true });
});

test('a file in UTF-16 reads as it does in UTF-8', async (t) => {
  const json = JSON.stringify({ ...CORRIDOR, title: 'Třída' });
  const cwd = scratchFolder(t, { 'wide.json': Buffer.from(`\ufeff${json}`, 'utf16le') });
  assert.match((await firedrill(['run', 'wide.json'], { cwd })).stdout, /^Třída\n/);
});

test("an error names the scenario's file and line, and the remedy", async (t) => {
  const json = '{\n"map": ["#LD.E"],\n"goals": ["gaurd 3 0"]\n}';
  const cwd = scratchFolder(t, { 'school.json': json });
  for (const command of ['run', 'check', 'convert']) {
    const { status, stdout, stderr } = await firedrill([command, 'school.json'], { cwd });
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, /^school\.json:3: goal 1: .*"gaurd".*"guard"/m);
  }
});

for (const [args, message] of [
  [['run', 'clasroom'], /Did you mean "classroom"\?/],
  [['run', 'no-such-building.json'], /no such file.*--help/],
  [['run', 'map32'], /Did you mean "map23"\?/],
  [['sweep', 'map23', '--vary', 'kS=1,2', 'kO=0,1', '-o', 'a.csv'], /its own --set or --vary/],
  ...['1-5', '1..5', 'c(1,2)', '[1,2]'].map((values) => [
    ['sweep', 'map23', '--vary', `kS=${values}`, '-o', 'a.csv'],
    /FROM:TO:STEP/,
  ]),
  [['run', '.'], /is a folder/],
  [['run', '--set', 'kS'], /NAME=VALUE/],
  [['run', '--set', 'kSS=3'], /"kS"/],
  [['run', '--set', 'kS=-1'], /^--set kS: .*0 to 100/],
  [['run', '--set', 'kS=1e999'], /kS/],
  [['run', '--set', 'pairs=maybe'], /true.*false/],
  [['run', '--set', 'kS=1,kO=0'], /its own --set/],
  [['run', '--set', 'seed=3'], /--seed 3/],
  [['run', '--seed', '1e20'], /^--seed: /],
  [['run', '--ks', '3'], /--set kS=VALUE/],
  [['run', '--fast'], /Add --help/],
  [['map23'], /firedrill run map23/],
  [['run', '--preset', 'suty'], /suty-2023/],
  [['run', '--runs', '0'], /whole number from 1/],
  [['run', '--seed', '1.5'], /whole number from 0/],
  [['run', '--json', '--csv'], /cannot be used with/],
  [['run', '--measure', 'heat'], /needs --json/],
  [['run', '--json', '--measure', 'heet'], /heat/],
  [['run', '--trajectory', '--json'], /file's name/],
  [['run', 'one', 'two'], /too many arguments/],
  [['check'], /missing required argument/],
  [['rnu'], /Did you mean run\?/],
  [[], /Usage: firedrill/],
]) {
  test(`"firedrill ${args.join(' ')}" is refused as bad input`, async () => {
    const { status, stdout, stderr } = await firedrill(args);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n\s+at /);
  });
}

test('input without an end is refused at the limit', async () => {
  function* endless() {
    for (;;) yield '#'.repeat(65536);
  }
  const child = spawn(process.execPath, [BIN, 'run', '-']);
  // The pipe breaks when the command stops reading, which is the point.
  Readable.from(endless()).pipe(child.stdin.on('error', () => {}));
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.equal(status, 2);
  assert.match(stderr, /16 MB/);
});

test('a reader that closes the pipe gets no complaint', async () => {
  const child = spawn(process.execPath, [BIN, 'run', '--csv', '--runs', '20']);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
});

test('a bad --set of a crowd is blamed on the option, not on the file', async () => {
  for (const name of ['clas.count', 'class.count', 'class.kS']) {
    const { status, stderr } = await firedrill(['run', '--set', `${name}=999`]);
    assert.equal(status, 2);
    assert.ok(stderr.startsWith(`--set ${name}: `), stderr);
  }
});

test('a code page is warned of, until --encoding names it', async () => {
  const input = Buffer.from('{ "title": "T\xf8\xedda", "map": ["A.E"] }', 'latin1');
  const guessed = await firedrill(['convert', '-'], { input });
  assert.match(guessed.stderr, /^warning: standard input: line 1 .*"Tøída".*--encoding/);
  const { stdout, stderr } = await firedrill(['convert', '-', '--encoding', 'cp1250'], { input });
  assert.deepEqual([JSON.parse(stdout).title, stderr], ['Třída', '']);
});
