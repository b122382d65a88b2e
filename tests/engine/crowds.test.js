// Where a crowd starts, and what its people are given.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, engine, people, scenario } from './drills.js';

const SECONDS_TO_WALK = 0.4;

test('a distribution with levels gives just those values, its ends among them', () => {
  const params = { speed: 1, delay: { uniform: [10, 30], levels: 3 } };
  const crowds = [{ count: 1, area: [0, 0, 0, 0], params }];
  const { runs } = engine.run(scenario(['.E'], { preset: 'adults', crowds }), { runs: 40 });
  const delays = new Set(runs.map(({ seconds }) => Math.round(seconds - SECONDS_TO_WALK / 2)));
  assert.deepEqual([...delays].sort(), [10, 20, 30]);
});

test("a crowd's own value comes before its class's", () => {
  const seconds = (params) => {
    const classes = [{ teacher: [1, 0], params: { delay: 5 } }];
    const crowds = [{ kind: 'child', count: 1, area: [0, 0, 0, 0], params }];
    return engine.run(scenario(['.LE'], { preset: 'preschool', classes, crowds })).runs[0].seconds;
  };
  assertNear(seconds({}), 6, 1.5);
  assertNear(seconds({ delay: 20 }), 21, 1);
});

for (const count of [2000, 6000]) {
  test(`a crowd of ${count} spreads evenly over its area`, () => {
    const map = [`E${'#'.repeat(149)}`, ...Array(100).fill('.'.repeat(150))];
    const sim = engine.open(scenario(map, { crowds: [{ count }] }));
    const placed = people(sim.agents());
    sim.close();
    const share = (holds) => placed.filter(holds).length / count;
    assert.equal(new Set(placed.map(({ x, y }) => `${x},${y}`)).size, count);
    assertNear(
      share(({ x }) => x < 75),
      0.5,
      0.04,
    );
    assertNear(
      share(({ y }) => y < 50),
      0.5,
      0.04,
    );
  });
}
