// What `check` works out, so that JavaScript need not.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { changesFloor } from '../../web/lib/areas.js';
import { engine } from './drills.js';

const check = (scenario) => engine.check(JSON.stringify(scenario));
const delaysOf = (groups) => groups.map(({ traits }) => traits.delay);

test("a crowd's own value comes before its class's, and that before the scenario's", () => {
  const children = (x0, x1, rest) => ({ kind: 'child', count: 1, area: [x0, 0, x1, 0], ...rest });
  const { errors, teachers, crowds } = check({
    map: ['L..........LE'],
    params: { delay: 5 },
    classes: [{ teacher: [0, 0], params: { delay: { uniform: [20, 30], levels: 3 } } }],
    crowds: [
      children(1, 1),
      children(2, 2, { params: { delay: 40 } }),
      children(10, 10),
      children(3, 9),
      { count: 1, area: [3, 0, 4, 0] },
      { count: 0 },
    ],
  });
  assert.deepEqual(errors, []);
  assert.deepEqual(delaysOf(teachers), [
    { min: 20, max: 30, levels: 3 },
    { min: 5, max: 5 },
  ]);
  assert.deepEqual(delaysOf(crowds), [
    { min: 20, max: 30 },
    { min: 40, max: 40 },
    { min: 5, max: 5 },
    { min: 5, max: 30 },
    { min: 5, max: 5 },
    undefined,
  ]);
});

test('a group has no value of a parameter that its rules do not use', () => {
  const [{ traits }] = check({ map: ['LD.E'], preset: 'suty-2023' }).teachers;
  assert.ok('kS' in traits && !('delay' in traits));
});

test("a stair's jump is what a walker's step gains, whichever way it falls", () => {
  // Two rooms of 3 × 3 cells. The upper is all stair, and the lower has its exit in a corner.
  const map = [
    '#####...',
    '#####...',
    '#####...',
    '########',
    '########',
    '...#####',
    '.A.#####',
    '...#####',
  ];
  const halves = {
    north: { continues: [5, 5, 7, 5], exit: '7 7', jump: [5, 2] },
    east: { continues: [5, 5, 5, 7], exit: '7 7', jump: [2, 5] },
    south: { continues: [5, 7, 7, 7], exit: '5 5', jump: [5, 8] },
    west: { continues: [7, 5, 7, 7], exit: '5 5', jump: [8, 5] },
  };
  for (const [down, { continues, exit, jump }] of Object.entries(halves)) {
    const rows = exit === '7 7' ? map.with(0, '#####..E') : map.with(2, '#####E..');
    const stairs = [{ area: [0, 0, 2, 2], down, continues }];
    const sim = engine.open(JSON.stringify({ map: rows, stairs }));
    assert.deepEqual(sim.report.stairs[0].jump, jump, down);
    const cell = () => [sim.agents().x[0], sim.agents().y[0]];
    const jumps = [];
    for (let from = cell(); sim.step() === 'running'; from = cell()) {
      if (changesFloor(sim.report.stairs, from, cell())) jumps.push([from, cell()]);
    }
    sim.close();
    assert.equal(jumps.length, 1, down);
    assert.ok(jumps[0][0][0] < 3 && jumps[0][1][0] > 4, down);
  }
});

test('a stair whose halves are not joined has no jump', () => {
  const area = [0, 0, 1, 0];
  const jumpOf = (stair) => check({ map: ['......E'], stairs: [stair] }).stairs[0].jump;
  assert.equal(jumpOf({ area, down: 'east' }), null);
  assert.equal(jumpOf({ area, down: 'east', continues: [4, 0, 5, 0] }), null);
});
