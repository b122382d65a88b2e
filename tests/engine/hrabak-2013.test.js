// The rules of Hrabák, Bukáček and Krbálek (2013) by hand, and their room. The paper gives only
// ranges: exact figures are those of an independent implementation of the same rules.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, chance, engine, example, film, people, scenario } from './drills.js';

const ROOM = example('hrabak-2013/room');
const STEP_SECONDS = 0.32;

const drill = (map, params, rest) => scenario(map, { preset: 'hrabak-2013', params, ...rest });
const placed = (x, y, params) => ({ count: 1, area: [x, y, x, y], params });
const anyoneAt = (x, y) => (people) => people.some((one) => one.x === x && one.y === y);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const seconds = (text) => engine.run(text).runs[0].seconds;

function measure(params, runs) {
  const options = { runs, params, measures: ['headways', 'conflicts'] };
  const { summary, measures } = engine.run(ROOM, options);
  assert.equal(summary.unfinished, 0);
  return measures;
}

const baseline = measure({}, 2000);

/** The mean of the headways before departures `from` to `to`, in milliseconds. */
const headway = (from, to, { headways } = baseline) =>
  1000 * mean(headways.slice(from - 2, to - 1));

test('the mean headway is 750 to 850 ms', () => {
  assert.equal(baseline.headways.length, 29);
  assertNear(headway(2, 30), 800, 50);
});

test('headways rise by 50 to 150 ms after the first five', () => {
  assertNear(headway(7, 25) - headway(2, 6), 100, 50);
});

test('the last five headways drop by 120 ms or more', () => {
  assert.ok(headway(26, 30) <= headway(7, 25) - 120, `${headway(26, 30)} ms`);
});

test('friction blocks 17% of the claimed cells, which is 90% of the contested ones', () => {
  const { claimed, contested, blocked } = baseline.conflicts;
  assertNear(blocked / claimed, 0.17, 0.03);
  assertNear(blocked / contested, 0.9, 0.01);
});

for (const [field, expected] of [
  ['funnel', [0.5, 2.2, 3.4, 4.3, 4.4, 3.7]],
  ['straight', [4.6, 4.7, 4.3, 3.3, 1.7, 0.4]],
]) {
  test(`the ${field} field gives the crowd its shape at 9 s`, () => {
    const runs = 2000;
    const columns = new Array(28).fill(0);
    const sim = engine.open(ROOM, { params: { field } });
    for (let seed = 1; seed <= runs; seed++) {
      sim.restart(seed);
      sim.step(Math.ceil(9 / STEP_SECONDS));
      for (const x of sim.agents().x) columns[x] += 1 / runs;
    }
    sim.close();
    for (const [i, count] of expected.entries()) {
      assertNear(columns[i + 1], count, 0.4, `column ${i + 1}`);
    }
  });
}

for (const [params, expected] of [
  [{ bonds: false }, 1162],
  [{ diagonalTime: 1 }, 1053],
  [{ friction: 0.5, exitFriction: 0.5 }, 496],
  [{ friction: 0, exitFriction: 0 }, 403],
]) {
  test(`with ${JSON.stringify(params)} the mean headway is ${expected} ms`, () => {
    assertNear(headway(2, 30, measure(params, 500)), expected, 0.05 * expected);
  });
}

test('a lone person crosses the room in 9.7 s', () => {
  const text = JSON.stringify({ ...JSON.parse(ROOM), crowds: [placed(26, 7)] });
  assertNear(engine.run(text, { runs: 2000 }).summary.seconds.mean, 9.7, 0.2);
});

test('the funnel is √(x² + 10 y² / x) from the exit', () => {
  const sim = engine.open(ROOM);
  const field = sim.field();
  sim.close();
  const at = (x, y) => field[(7 + y) * 28 + x];
  assert.equal(at(0, 0), 0);
  assertNear(at(4, 0), 4, 1e-5);
  // Distances are kept in whole 408ths of a cell.
  assertNear(at(1, -1), Math.round(408 * Math.sqrt(11)) / 408, 1e-5);
  assertNear(at(5, 3), Math.round(408 * Math.sqrt(43)) / 408, 1e-5);
});

test('a person follows the field, and never chooses to stay', () => {
  const text = drill(['.A...E'], { kS: 0.5 });
  assert.equal(chance(text, anyoneAt(1, 0)), 0);
  assertNear(chance(text, anyoneAt(2, 0)), 1 / (1 + Math.exp(-1)), 0.02);
});

test('a diagonal weighs 0.2, and an occupied cell 0.8', () => {
  const open = drill(['....', '.A.E', '....'], { kS: 0 });
  const diagonal = chance(open, ([{ x, y }]) => x !== 1 && y !== 1);
  assertNear(diagonal, 0.8 / 4.8, 0.02);
  assertNear(chance(drill(['.AA...E'], { kS: 0 }), anyoneAt(0, 0)), 1 / 1.8, 0.02);
});

test("a cell that another is predicted to enter weighs 0.3, and one's own prediction is free", () => {
  const sim = engine.open(drill(['.A...A...E'], { kS: 0 }));
  const turnsBack = { 0: [], 2: [] };
  for (let seed = 1; seed <= 12000; seed++) {
    sim.restart(seed);
    sim.step();
    const [other, walker] = people(sim.agents());
    sim.step();
    if (walker.x === 4) turnsBack[other.x].push(sim.agents().x[1] === 5 ? 1 : 0);
  }
  sim.close();
  assertNear(mean(turnsBack[2]), 1 / 1.3, 0.025, 'with the other coming');
  assertNear(mean(turnsBack[0]), 1 / 2, 0.025, 'with the other going');
});

test('the first move is at time 0, and each later one a period after the last', () => {
  for (const period of [1, 0.5, 1.25, 3]) {
    assertNear(seconds(drill(['A....E'], { kS: 50, period })), 4 * period * STEP_SECONDS, 1e-4);
  }
});

test('a diagonal takes 3/2 periods', () => {
  const map = ['A...', '....', '....', '...E'];
  assertNear(seconds(drill(map, { kS: 50 })), 2 * 1.5 * STEP_SECONDS, 1e-4);
});

test('a bond outlives its event, and moves someone who is not due', () => {
  // Both move at 0. The rear one bonds at 3, and follows at 4 instead of trying again at 6.
  const crowds = [placed(0, 0, { period: 3 }), placed(1, 0, { period: 4 })];
  const columns = (params) => {
    const { frames } = film(drill(['.......E'], { kS: 50, ...params }, { crowds }));
    return frames[5].people.map(({ x }) => x).sort();
  };
  assert.deepEqual(columns({}), [2, 3]);
  assert.deepEqual(columns({ bonds: false }), [1, 3]);
});

test('the exit admits one person in an event, and friction may stop both', () => {
  const text = drill(['A#', '.E', 'A#'], { kS: 50 });
  const leaving = (count) => chance(text, (inside) => inside.length === 2 - count);
  assert.equal(leaving(2), 0);
  assertNear(leaving(1), 0.1, 0.02);
});

test('a failed diagonal costs one period, and not 3/2', () => {
  const text = drill(['A#', '.E', 'A#'], { kS: 50, friction: 0, exitFriction: 0 });
  assertNear(seconds(text), STEP_SECONDS, 1e-4);
});
