import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, run, scenario } from './drills.js';

const SEALED = ['#######', '#L.D..E', '#######', '#.D.###', '#######'];

test('someone with no way out gets a warning, and ends the run as trapped', () => {
  const [warning] = engine.check(scenario(SEALED)).warnings;
  assert.match(warning.message, /child at \(2, 1\) has no way out/);
  const { status, evacuated, inside } = run(SEALED);
  assert.deepEqual([status, evacuated], ['trapped', 2]);
  assert.deepEqual(inside, [{ id: 2, kind: 'child', cell: [2, 1], trapped: true }]);
});

test('nobody waits for someone with no way out', () => {
  const goals = ['gather 2 3', 'guard 3 3'];
  const without = SEALED.with(3, '#...###');
  assert.equal(run(SEALED, { goals }).steps, run(without, { goals }).steps);
});

test('two walls that touch at a corner are no way out', () => {
  assert.equal(run(['A#', '#E']).status, 'trapped');
  assert.equal(run(['A.', '#E'], { params: { kS: 50 } }).steps, 1);
});

test('a run stalls at maxSteps, and stays out of the statistics', () => {
  const text = scenario(['A.........E'], { params: { maxSteps: 4 } });
  const { runs, summary } = engine.run(text, { runs: 2 });
  assert.deepEqual([runs[0].status, runs[0].steps, runs[0].remaining], ['stalled', 4, 1]);
  assert.equal(summary.unfinished, 2);
  assert.equal(summary.steps.mean, null);
});

test('a teacher who guards a one-cell passage stalls the run', () => {
  const params = { kS: 100, stallSteps: 100 };
  const { status, steps } = run(['DL.......E'], { goals: ['guard 2 0'], params });
  assert.equal(status, 'stalled');
  assert.ok(steps > 100 && steps < 140);
});

test('a long wait is no standstill', () => {
  const params = { stallSteps: 20 };
  const { status, steps } = run(['L.....E'], { goals: ['gather 1 0 wait 300'], params });
  assert.equal(status, 'evacuated');
  assert.ok(steps > 300);
});

test('an empty building is evacuated at once', () => {
  const { status, steps, seconds } = run(['..E']);
  assert.deepEqual([status, steps, seconds], ['evacuated', 0, 0]);
});
