import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { describeStart } from '../../web/lib/results/people.js';
import { summariseRuns } from '../../web/lib/results/tables.js';

const engine = await loadEngine();

const CLASS = { map: ['DL....E'], classes: [{ teacher: [1, 0], params: { delay: 20 } }] };

function startOf(scenario) {
  const report = engine.check(JSON.stringify(scenario));
  assert.deepEqual(report.errors, []);
  return describeStart(report);
}

test('the range of delays holds those that somebody has, and no others', () => {
  const crowd = (kind, count, delay) => ({ crowds: [{ kind, count, params: { delay } }] });
  assert.match(startOf(CLASS), /off 20 s after/);
  assert.match(startOf({ ...CLASS, map: ['DL..A.E'] }), /off 0 to 20 s/);
  assert.match(startOf({ ...CLASS, map: ['DL..L.E'], params: { delay: 5 } }), /off 5 to 20 s/);
  assert.match(startOf({ ...CLASS, ...crowd('child', 1) }), /off 20 s/);
  assert.match(startOf({ ...CLASS, ...crowd('adult', 1) }), /off 0 to 20 s/);
  assert.match(startOf({ ...CLASS, ...crowd('adult', 0, 99) }), /off 20 s/);
  assert.match(startOf({ ...CLASS, ...crowd('child', 1, { uniform: [10, 45] }) }), /10 to 45 s/);
});

test('no delay, or a model that has none, is a start at the alarm', () => {
  assert.match(startOf({ map: ['D.E'] }), /^Everyone sets off at the alarm/);
  assert.match(startOf({ preset: 'suty-2023', map: ['D.E'] }), /at the alarm: this model has no/);
});

test('each teacher and child counts in one row of the classes', () => {
  const rowsOf = (scenario) => {
    const text = JSON.stringify(scenario);
    const { classes } = summariseRuns(engine.check(text), engine.run(text).runs);
    return classes.rows.map(([name, people]) => `${name}: ${people}`);
  };
  assert.deepEqual(rowsOf({ map: ['DDL#DL.E'] }), ['class 2: 2', 'Trapped: class 1: 0 of 3']);
  assert.deepEqual(rowsOf({ map: ['DD#DL.E'] }), ['class 1: 2', 'Trapped: children: 0 of 2']);
  assert.deepEqual(rowsOf({ map: ['A#DL.E'] }), ['class 1: 2']);
  const cutOff = { map: ['DL....E'], closures: [{ at: 0, area: [4, 0, 4, 0] }] };
  assert.deepEqual(rowsOf(cutOff), ['class 1: 0 of 2']);
});
