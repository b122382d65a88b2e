import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { sweepCsv } from '../../web/lib/studies/sweep-csv.js';
import { BIN, ROOT, scratchFolder } from './command.js';
import { firedrill } from './in-process.js';
import { CORRIDOR, ROOM, SEALED } from './scenarios.js';

const SWEEP = 'sweep room.json --vary kS=1:4:1 --runs 3 --jobs 1';
const ODD_NAME = '=Š,"a"\nb';
const FIXTURE = join(ROOT, 'tests/fixtures/sweep-1.csv');

function desk(t) {
  const cwd = scratchFolder(t, {
    'room.json': JSON.stringify(ROOM),
    'sealed.json': JSON.stringify(SEALED),
    [ODD_NAME]: JSON.stringify(CORRIDOR),
  });
  return {
    cwd,
    run: (words, ...more) => firedrill([...words.split(' '), ...more], { cwd }),
    read: (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'utf8') : null),
    write: (name, text) => writeFileSync(join(cwd, name), text),
  };
}

test('1, 2 and 5 jobs write the same bytes, with a row for each point', async (t) => {
  const { run, read } = desk(t);
  const axes = '--vary kO=0:0.3:0.1 --with staff.count=2:5:1';
  const sweep = `sweep room.json --preset suty-2023 ${axes} --per point --runs 9`;
  for (const jobs of [1, 2, 5]) await run(`${sweep} --jobs ${jobs} -o ${jobs}.csv`);
  assert.deepEqual([read('2.csv'), read('5.csv')], [read('1.csv'), read('1.csv')]);
  const [header, ...rows] = read('1.csv').trim().split('\n');
  const column = (name) => rows.map((row) => row.split(',')[header.split(',').indexOf(name)]);
  assert.deepEqual(column('kO'), ['0', '0.1', '0.2', '0.3']);
  assert.deepEqual(column('gate.door.count'), ['2', '3', '4', '5']);
});

test('merged shards are the whole sweep, and merge names what is wrong', async (t) => {
  const { run, read, write } = desk(t);
  await run(`${SWEEP} -o whole.csv`);
  for (const i of [1, 2, 3]) await run(`${SWEEP} --shard ${i}/3 -o ${i}.csv`);
  await run('merge 3.csv 1.csv 2.csv -o merged.csv');
  assert.equal(read('merged.csv'), read('whole.csv'));
  assert.equal(read('merged.csv').split('\n').length, 14);

  write('cut.csv', read('1.csv').slice(0, -20));
  const { status, stderr } = await run('merge 1.csv cut.csv 3.csv room.json -o bad.csv', FIXTURE);
  assert.deepEqual([status, read('bad.csv')], [2, null]);
  assert.match(stderr, /Missing, of 3 shards: 2\./);
  assert.match(stderr, /Shard 1\/3 is repeated: 1.csv, cut.csv/);
  assert.match(stderr, /cut.csv is unfinished, with 5 of 6 rows/);
  assert.match(stderr, /sweep-1.csv belongs to another study/);
  assert.match(stderr, /room.json is not a sweep's file/);
  assert.match((await run('merge 1.csv 2.csv 3.csv -o 1.csv')).stderr, /left as it is/);
});

test('a sweep that is interrupted, killed and resumed writes the same bytes', async (t) => {
  const { cwd, run, read } = desk(t);
  const sweep = 'sweep exit-1 --vary kS=1:4:0.1 --runs 40 --jobs 1 -o';
  await run(`${sweep} whole.csv`);
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const before = read('cut.csv');
    const child = spawn(process.execPath, [BIN, ...sweep.split(' '), 'cut.csv'], { cwd });
    const ended = once(child, 'exit');
    while (child.exitCode === null && (read('cut.csv') ?? '') === (before ?? ''))
      await setTimeout(1);
    child.kill(signal);
    assert.deepEqual(await ended, signal === 'SIGINT' ? [130, null] : [null, signal]);
  }
  assert.match((await run(`${sweep} cut.csv`)).stderr, /Resuming/);
  assert.equal(read('cut.csv'), read('whole.csv'));
});

test('a name that looks like a formula stays text, and a line torn anywhere is mended', async (t) => {
  const { run, read, write } = desk(t);
  const sweep = (file) => run(`sweep --runs 3 --jobs 1 -o ${file}`, ODD_NAME);
  await sweep('whole.csv');
  const whole = read('whole.csv');
  assert.ok(whole.includes(`,1,"'=Š,""a""\nb",3,evacuated,4,2,`));
  for (const length of [9, whole.indexOf('\n') + 9, whole.lastIndexOf('b"')]) {
    write('torn.csv', whole.slice(0, length));
    await sweep('torn.csv');
    assert.equal(read('torn.csv'), whole);
  }
});

test("another study's file is left as it is", async (t) => {
  const { run, read, write } = desk(t);
  await run(`${SWEEP} -o a.csv`);
  write('a.csv', read('a.csv').slice(0, -5));
  write('notes.txt', 'no line break');
  for (const [change, file, content] of [
    ['--seed 2', 'a.csv', /a study with other values/],
    ['--runs 5', 'a.csv', /4 points × 3 rows where this has 4 points × 5 rows/],
    ['--shard 1/2', 'a.csv', /another shard of this study/],
    ['--jobs 1', 'notes.txt', /something else/],
  ]) {
    const before = read(file);
    const { status, stderr } = await run(`${SWEEP} ${change} -o ${file}`);
    assert.equal(status, 2);
    assert.match(stderr, content);
    assert.equal(read(file), before);
  }
});

test('a bad last point is refused before anything is written', async (t) => {
  const { run, read } = desk(t);
  const { status, stderr } = await run(
    'sweep room.json --preset suty-2023 --vary kO=0,1,2 -o a.csv',
  );
  assert.deepEqual([status, read('a.csv')], [2, null]);
  assert.match(stderr, /At kO=2/);
});

test('a range of one value gets a warning, and a repeated sweep says that nothing ran', async (t) => {
  const { run } = desk(t);
  const sweep = async () => (await run('sweep room.json --vary kS=1:1:5 -o a.csv')).stderr;
  assert.match(await sweep(), /kS=1:1:5 gives one value.*\n.* is complete/);
  assert.match(await sweep(), /was complete already/);
});

test('someone left inside sets the status, also when the file was already complete', async (t) => {
  const { run } = desk(t);
  for (const _ of [1, 2]) assert.equal((await run('sweep sealed.json -o a.csv')).status, 3);
});

test('a stored sweep still merges, and its --with column is no input of the surrogate', async (t) => {
  const { run } = desk(t);
  assert.equal((await run('merge -o -', FIXTURE)).stdout, readFileSync(FIXTURE, 'utf8'));
  const { stdout, stderr } = await run('sensitivity --json --output J_stac --from', FIXTURE);
  const found = JSON.parse(stdout).scenarios.map(({ scenario, names }) => [scenario, ...names]);
  assert.deepEqual(found, [
    ['exit-1', 'kS', 'kO'],
    ['exit-2', 'kS', 'kO'],
  ]);
  assert.match(stderr, /exit-1: The surrogate fits badly/);
});

test('sensitivity finds that only the length of a step changes the time of a fixed walk', async (t) => {
  const { run } = desk(t);
  const ask = async (more) => {
    const axes = '--vary stepSeconds=0.25:1:0.25 --vary kS=26:30:1';
    return JSON.parse(
      (await run(`sensitivity ${axes} --runs 2 --jobs 1 ${more}`, ODD_NAME)).stdout,
    );
  };
  // The walk takes four steps, so from 1 s to 4 s.
  const { baseline, effects } = await ask('--json');
  assert.deepEqual([baseline, ...effects.map(({ swing }) => swing)], [2, 3, 0]);
  const [{ total }] = (await ask('--json --global')).scenarios;
  assert.ok(total[0] > 0.999 && total[1] < 0.001);
});

test('a file that the page saved without the study column is analysed, if it is whole', async (t) => {
  const { run, write } = desk(t);
  const bare = readFileSync(FIXTURE, 'utf8').replace(/^study[^,]*,/gm, '');
  write('bare.csv', bare);
  assert.deepEqual(
    await run('sensitivity --from bare.csv'),
    await run('sensitivity --from', FIXTURE),
  );
  write('stopped.csv', bare.replace(/.*\n$/, ''));
  assert.match((await run('sensitivity --from stopped.csv')).stderr, /lacks some points/);
});

test('a file that a spreadsheet saved again is analysed only if it has all its points', async (t) => {
  const { run, write } = desk(t);
  const saved = `\ufeff${readFileSync(FIXTURE, 'utf8').replaceAll('\n', '\r\n')}`;
  write('saved.csv', saved);
  assert.deepEqual(
    await run('sensitivity --from saved.csv'),
    await run('sensitivity --from', FIXTURE),
  );
  write('half.csv', saved.replace(/^.*exit-2.*\r\n/gm, ''));
  assert.match((await run('sensitivity --from half.csv')).stderr, /unfinished, with 20 of 40/);
});

test('a study keeps the label that its stored file has', async () => {
  const engine = { version: '0.1.0' };
  const sweep = { scenarios: [{ name: 'a', text: 'A.E' }], axes: [{ kS: [1, 2] }], runs: 3 };
  const layout = { columns: ['point', 'kS'], points: 2, rowsPerPoint: 3 };
  const facts =
    '[["0.1.0",[{"name":"a","text":"A.E"}],[{"kS":[1,2]}],3,null,null,[]],["point","kS"]]';
  const { label } = await sweepCsv(engine, { ...sweep, shard: { index: 2, count: 5 } }, layout);
  const hash = createHash('sha256').update(facts).digest('hex');
  assert.equal(label, `study-${hash.slice(0, 12)}-2x3-2of5`);
});
