import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gridCommand, gridStudies } from '../../cli/studies/grid.js';
import { createPool } from '../../web/lib/index.js';
import { engine, example } from '../engine/drills.js';
import { scratchFolder } from './command.js';
import { firedrill } from './in-process.js';

test('every experiment runs, and too few runs fail their checks with status 1', async () => {
  const { status, stdout, stderr } = await firedrill(['reproduce', '--runs', '2', '--json']);
  assert.equal(status, 1);
  const findings = JSON.parse(stdout).flatMap((chapter) => chapter.findings);
  const find = (what) => findings.find((finding) => finding.what === what);
  assert.equal(find('all but maps 01 and 22').verdict, 'holds');
  assert.deepEqual(find('map 01, as printed').ours, [[140]]);
  assert.equal(find('map 01, as printed').verdict, 'not reproduced');
  assert.match(find('R²').reason, /--global/);
  assert.match(find('exit_dims_2, a to c').reason, /--maps/);
  assert.match(stderr, /^ {2}firedrill reproduce hotlib-2023 --global$/m);
  assert.match(stderr, /^ {2}firedrill reproduce evac-sim --maps DIR$/m);
});

test('claims that are known not to reproduce are printed, and are no failure', async () => {
  const { status, stdout } = await firedrill(['reproduce', 'evac-sim', '--runs', '10']);
  assert.equal(status, 0);
  assert.match(stdout, /not reproduced: near and far/);
});

test('published values of several maps are printed as a table, within 80 columns', async () => {
  const { stdout } = await firedrill(['reproduce', 'suty-2023', '--runs', '2']);
  assert.match(stdout, /^ +map11 Short corridor: straight out +76 +76 +0\.0%$/m);
  assert.match(stdout, /±2%, on 2 drills each/);
  assert.deepEqual(
    stdout.split('\n').filter(({ length }) => length > 80),
    [],
  );
});

test('a wrong paper, folder or grid is refused', async (t) => {
  const cwd = scratchFolder(t, { 'other.csv': 'a,b\n1,2\n' });
  for (const [args, message] of [
    [['hotlob'], /hotlib-2023/],
    [['evac-sim', '--maps', '.'], /chokepoint_1_a\.map/],
    [['hotlib-2023', '--grid', 'other.csv'], /other\.csv/],
  ]) {
    const { status, stderr } = await firedrill(['reproduce', ...args], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("a grid gives the same study when it is run as when it is read from a sweep's file", async (t) => {
  const name = 'hotlib-2023/exit-3';
  const cwd = scratchFolder(t);
  const file = join(cwd, 'grid.csv');
  const grid = { runs: 10, vary: { kS: [1, 2, 3, 4, 5], kO: [0, 0.25, 0.5, 0.75, 1] } };
  // The command that a user is told, but with the axes in the other order.
  const swapped = { ...grid, vary: { kO: grid.vary.kO, kS: grid.vary.kS } };
  const [, ...words] = gridCommand(swapped, ['exit-3'])
    .join(' ')
    .split(/[\s\\]+/);
  await firedrill(words, { cwd });
  const bench = { engine, pool: createPool({ jobs: 1 }), textOf: () => example(name) };
  t.after(() => bench.pool.close());
  const study = async (of, path) => (await gridStudies(bench, of, [name], path))(name);
  const run = await study(grid);
  assert.ok(run.total.kO > 0.1);
  assert.deepEqual(await study(grid, file), run);
  await assert.rejects(study({ ...grid, runs: 11 }, file), /lacks 11 runs/);

  // As a spreadsheet would sort and save a file from before the study column.
  const [header, ...rows] = readFileSync(file, 'utf8')
    .replace(/^study[^,]*,/gm, '')
    .trim()
    .split('\n');
  writeFileSync(file, [header, ...rows.reverse()].join('\r\n').replaceAll(',', ';'));
  assert.deepEqual(await study(grid, file), run);
});
