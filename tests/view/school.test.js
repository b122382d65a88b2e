import assert from 'node:assert/strict';
import { test } from 'node:test';
import { worstQueues } from '../../web/page/panel/school-tables.js';
import { FloorPlan } from '../../web/view/plan/floor-plan.js';

test('floors that stairs join to an exit are not closed off', () => {
  const grid = { width: 9, height: 1, cells: new TextEncoder().encode('..#..#..E') };
  const upper = { area: [1, 0, 1, 0], down: 'east', continues: [3, 0, 3, 0] };
  const lower = { area: [4, 0, 4, 0], down: 'east', continues: [6, 0, 6, 0] };
  assert.equal(new FloorPlan(grid, [upper, lower]).hasSealedFloor, false);
  assert.equal(new FloorPlan(grid, [upper]).hasSealedFloor, true);
});

test('neighbouring cells make one queue, and the longest comes first', () => {
  assert.deepEqual(worstQueues([5, 0, 0, 0, 0, 0, 0, 0, 3, 4], 10), [
    { cell: [9, 0], seconds: 7 },
    { cell: [0, 0], seconds: 5 },
  ]);
});
