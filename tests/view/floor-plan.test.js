import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SURFACE } from '../../web/view/plan/floor-plan.js';
import { planOf } from './plans.js';

test('exit cells that touch are one exit', () => {
  assert.deepEqual(planOf(['#####', '#...E', '#EE##']).exits, [
    { x0: 1, y0: 0, x1: 2, y1: 0 },
    { x0: 4, y0: 1, x1: 4, y1: 1 },
  ]);
});

test('a block that stands free is furniture, but a thin wall is not', () => {
  const plan = planOf(['########', '#......#', '#.##.#.#', '#.##.#.E', '#......#', '########']);
  assert.deepEqual(plan.furniture, [{ x0: 2, y0: 2, x1: 3, y1: 3 }]);
  assert.equal(plan.at(5, 2), SURFACE.wall);
});

test('a room without a door is closed off, unless the map has no exit at all', () => {
  const plan = planOf(['#####', '#.#.E', '#####']);
  assert.deepEqual([plan.at(1, 1), plan.at(3, 1)], [SURFACE.sealed, SURFACE.floor]);
  assert.equal(planOf(['#####', '#.#.#', '#####']).hasSealedFloor, false);
});

test('thin walls close floor off, and so do two walls that touch at a corner', () => {
  assert.equal(planOf(['..E'], { thinWalls: [[0, 0, 'east']] }).at(0, 0), SURFACE.sealed);
  assert.equal(planOf(['.#', '#E']).at(0, 1), SURFACE.sealed);
});

test('there is nothing beyond any edge of the map', () => {
  const plan = planOf(['.E', '..']);
  const beyond = [plan.at(-1, 1), plan.at(2, 0), plan.at(0, -1), plan.at(0, 2)];
  assert.deepEqual(beyond, Array(4).fill(undefined));
});

test('floors that stairs join to an exit are not closed off', () => {
  const map = ['..##...##..E'];
  const upper = { area: [1, 0, 1, 0], down: 'east', continues: [4, 0, 4, 0] };
  const lower = { area: [6, 0, 6, 0], down: 'east', continues: [9, 0, 9, 0] };
  assert.equal(planOf(map, { stairs: [upper, lower] }).hasSealedFloor, false);
  assert.equal(planOf(map, { stairs: [upper] }).hasSealedFloor, true);
});
