import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gridStudies } from '../../cli/studies/grid.js';
import { createPool } from '../../web/lib/index.js';
import { judge } from '../../web/lib/studies/criteria.js';
import { listChecks } from '../../web/lib/studies/experiments.js';
import { follow } from '../../web/lib/studies/readings.js';
import { engine, example } from '../engine/drills.js';
import { firedrill, ROOT, scratchFolder } from './command.js';

test('every experiment runs, and too few runs fail their checks with status 1', () => {
  const { status, stdout } = firedrill(['reproduce', '--runs', '2', '--json']);
  assert.equal(status, 1);
  const findings = JSON.parse(stdout).flatMap((chapter) => chapter.findings);
  const find = (what) => findings.find((finding) => finding.what === what);
  assert.equal(find('all but maps 01 and 22').verdict, 'holds');
  assert.deepEqual(find('map 01, as printed').ours, [[140]]);
  assert.equal(find('map 01, as printed').verdict, 'not reproduced');
  assert.match(find('R²').reason, /--global/);
  assert.match(find('exit_dims_2, a to c').reason, /--maps/);
});

test('claims that are known not to reproduce are printed, and are no failure', () => {
  const { status, stdout } = firedrill(['reproduce', 'evac-sim', '--runs', '10']);
  assert.equal(status, 0);
  assert.match(stdout, /not reproduced: near and far/);
});

test('a wrong paper, folder or grid is refused', (t) => {
  const cwd = scratchFolder(t, { 'other.csv': 'a,b\n1,2\n' });
  for (const [args, message] of [
    [['hotlob'], /hotlib-2023/],
    [['evac-sim', '--maps', '.'], /chokepoint_1_a\.map/],
    [['hotlib-2023', '--grid', 'other.csv'], /other\.csv/],
  ]) {
    const { status, stderr } = firedrill(['reproduce', ...args], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test("a grid gives the same study when it is run as when it is read from a sweep's file", async (t) => {
  const name = 'hotlib-2023/exit-3';
  const file = join(scratchFolder(t), 'grid.csv');
  const axes = ['--vary', 'kO=0:1:0.25', '--vary', 'kS=1:5:1'];
  firedrill(['sweep', 'exit-3', ...axes, '--runs', '10', '--per', 'point', '-o', file]);
  const bench = { engine, pool: createPool({ jobs: 1 }), textOf: () => example(name) };
  t.after(() => bench.pool.close());
  const grid = { runs: 10, vary: { kS: [1, 2, 3, 4, 5], kO: [0, 0.25, 0.5, 0.75, 1] } };
  const run = await gridStudies(bench, grid, [name])(name);
  assert.ok(run.total.kO > 0.1);
  assert.deepEqual(await gridStudies(bench, grid, [name], file)(name), run);
  assert.throws(() => gridStudies(bench, { ...grid, runs: 11 }, [name], file), /lacks 11 runs/);
});

test('each criterion passes and fails where it should, and never passes a missing value', () => {
  for (const [criteria, good, bad] of [
    [{ near: [1, 2], within: [0.1, 0.5] }, [1, 2.4], [1.2, 2]],
    [{ published: [-10], withinPercent: 10 }, [-9.5, -11], [-10, -8.9]],
    [{ atLeast: 1, atMost: 2 }, [1, 2], [1, 2.1]],
    [{ below: 0 }, [-1, -2], [-1, 0]],
    [{ order: 'rising' }, [1, 2], [1, 1]],
    [{ order: 'falling' }, [2, 1], [1, 2]],
    [{ spread: 1 }, [1, 2], [1, 2.1]],
  ]) {
    const verdicts = [good, bad, [good[0], Number.NaN]].map((row) => judge([row], criteria).holds);
    assert.deepEqual(verdicts, [true, false, false], JSON.stringify(criteria));
  }
  assert.throws(() => judge([[1]], {}), /criterion/);
});

test('a path slices, selects and spreads', () => {
  const bins = [1, 2, 3].map((d) => ({ d, n: 10 * d }));
  const read = (path) => follow({ bins }, path.split('.'));
  assert.deepEqual(read('bins.*.n'), [10, 20, 30]);
  assert.deepEqual(read('bins.1:4.n'), [20, 30, Number.NaN]);
  assert.deepEqual(read('bins.d=3,1.n'), [30, 10]);
});

test('the manual has a row for every check', () => {
  const manual = readFileSync(join(ROOT, 'docs', 'reproduction.md'), 'utf8');
  for (const file of readdirSync(join(ROOT, 'experiments')).filter((name) =>
    name.endsWith('.json'),
  )) {
    const experiment = JSON.parse(readFileSync(join(ROOT, 'experiments', file), 'utf8'));
    for (const { what } of listChecks(experiment)) assert.ok(manual.includes(`| ${what} |`), what);
  }
});
