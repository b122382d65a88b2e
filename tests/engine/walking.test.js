// The rules by which people choose and move.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND } from '../../web/lib/index.js';
import { assertNear, chance, engine, film, run, scenario } from './drills.js';

const SURE = { kS: 100 };
const at = (person, x, y) => person.x === x && person.y === y;

test('a cell is drawn in proportion to exp(-kS * field)', () => {
  const text = scenario(['.A...E'], { params: { kS: 1 } });
  const forward = chance(text, ([adult]) => adult.x === 2);
  assertNear(forward, Math.E / (Math.E + 1 + 1 / Math.E), 0.02);
});

test('kD weighs down the diagonals', () => {
  const text = scenario(['....', '.A.E', '....'], { params: { kS: 0, kD: 0.75 } });
  const diagonal = chance(text, ([{ x, y }]) => x !== 1 && y !== 1);
  assertNear(diagonal, 1 / 6, 0.02);
});

test("kO mixes in a draw among the vacant cells, and one's own is not vacant", () => {
  const text = scenario(['.A...E'], { params: { kS: 0, kO: 0.4 } });
  const stays = chance(text, ([adult]) => adult.x === 1);
  assertNear(stays, 0.6 / 3, 0.02);
});

test('those who claim one cell win it equally often', () => {
  const text = scenario(['#A#', 'AEA'], { params: SURE });
  for (const id of [0, 1, 2]) {
    const wins = chance(text, (inside) => inside.every((person) => person.id !== id));
    assertNear(wins, 1 / 3, 0.025);
  }
});

test('a whole queue advances at once', () => {
  assert.equal(run(['AAAAAE'], { params: SURE }).steps, 5);
});

test('two people can swap cells', () => {
  // One picks the other's cell out of two, and the other out of three.
  const text = scenario(['AA..E'], { params: { kS: 0 } });
  const swapped = chance(text, ([first, second]) => at(first, 1, 0) && at(second, 0, 0));
  assertNear(swapped, 1 / 6, 0.02);
});

test('a child takes two steps a cell, and one near the teacher', () => {
  const steps = (start, params) =>
    run([`${start}${'.'.repeat(39)}E`], { params: { ...SURE, leaderDuration: 1, ...params } })
      .steps;
  assertNear(steps('DL', { leader: false }), 2 * 41, 2);
  assertNear(steps('DL'), 41, 2);
  assert.equal(steps('.D'), 40, 'with no L on the map, like an adult');
});

test('a child follows the teacher who is nearest on foot', () => {
  const [{ people }] = film(scenario(['E.L#D..L.E', '...#......', '..........'])).frames;
  const [, child, second] = people;
  assert.equal(child.kind, KIND.child);
  assert.equal(child.group, second.group);
  assert.notEqual(child.group, people[0].group);
});

test('children pair across a side, and of three in a row one stays single', () => {
  const sim = engine.open(scenario(['DDD.....L.......', '...D............', '...............E']));
  sim.step();
  assert.deepEqual([...sim.agents().partner], [-1, 2, 1, -1, -1]);
  sim.close();
});

test('a pair lets go to pass a narrow passage, and pairs again beyond', () => {
  const map = ['DD...#####............', 'DD.L.................E', '.....#####............'];
  const { frames, result } = film(scenario(map, { params: { patience: 100000 } }));
  const paired = frames.flatMap(({ people }) => people).filter(({ partner }) => partner >= 0);
  assert.equal(result.status, 'evacuated');
  assert.ok(paired.some(({ x }) => x < 5) && paired.some(({ x }) => x > 9));
  assert.ok(paired.every(({ x }) => x < 5 || x > 9));
});

test('a pair that cannot get round a corner lets go when its patience runs out', () => {
  const map = ['..#....', 'DD#..LE', 'DD.....', '...#...'];
  const stuck = (patience) => {
    const text = scenario(map, { params: { kS: 8, cornerFactor: 0, patience } });
    return engine.run(text, { runs: 20 }).summary.unfinished;
  };
  assert.ok(stuck(100000) > 0);
  assert.equal(stuck(60), 0);
});

test('neighbours by the exit take hands and let go in every step, and so never rest', () => {
  const fastest = (pairs) => {
    const params = { followerDuration: 40, leader: false, kS: 100, kD: 1, pairs };
    return engine.run(scenario(['D.EL', 'D.E#'], { params }), { runs: 20 }).summary.steps.min;
  };
  assert.deepEqual([fastest(true), fastest(false)], [2, 21]);
});
