// The rules of Hotlib (2023) by hand, and his three exits. The thesis prints no flows: the figures
// are those of an independent implementation of the same rules.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, chance, engine, example, film, scenario } from './drills.js';

const drill = (map, params, rest) => scenario(map, { preset: 'hotlib-2023', params, ...rest });
const room = (type) => example(`hotlib-2023/exit-${type}`);
const placed = (x, y, params) => ({ count: 1, area: [x, y, x, y], params });
const anyoneAt = (x, y) => (people) => people.some((one) => one.x === x && one.y === y);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** One of the three rooms with a lone person in it. Its door is (6, 1). */
function alone(type, x, y, params) {
  return JSON.stringify({ ...JSON.parse(room(type)), crowds: [placed(x, y, params)] });
}

/** The outflow from the mean step of the 7th departure of 70 to that of the 56th. */
function windowOfFlow(text, runs) {
  const ensemble = engine.run(text, { runs, measures: ['exitTimes', 'outflow'] });
  const { stepSeconds } = engine.check(text).params;
  const departures = ensemble.runs.map((run) => run.exitTimes.toSorted((a, b) => a - b));
  const stepOf = (k) => mean(departures.map((times) => times[k - 1])) / stepSeconds;
  const flows = ensemble.measures.outflow.slice(Math.ceil(stepOf(7)) - 1, Math.floor(stepOf(56)));
  return { flows, ...ensemble };
}

for (const [type, flow, tolerance, steps] of [
  [1, 0.313, 0.015, 222],
  [2, 0.675, 0.02, 105],
  [3, 0.989, 0.025, 72],
]) {
  test(`exit type ${type} passes ${flow} people a step, and empties the room in ${steps}`, () => {
    const { flows, summary, measures } = windowOfFlow(room(type), 500);
    assert.equal(summary.unfinished, 0);
    assertNear(mean(flows), flow, tolerance, 'the flow');
    assertNear(summary.steps.mean, steps, 0.03 * steps, 'the time');
    assertNear(mean(measures.outflow) * measures.outflow.length, 70, 0.01, 'the whole outflow');
  });
}

test('the flow of two groups falls as the pushy ones leave', () => {
  const { flows } = windowOfFlow(example('hotlib-2023/two-groups'), 500);
  const offsets = flows.map((_, t) => t - (flows.length - 1) / 2);
  const slope = mean(offsets.map((t, i) => t * flows[i])) / mean(offsets.map((t) => t * t));
  assertNear(slope, -0.006, 0.25 * 0.006);
});

test('a crowd with kO drawn from 0 to 1 passes 0.85 people a step', () => {
  assertNear(mean(windowOfFlow(example('hotlib-2023/interval'), 300).flows), 0.85, 0.03);
});

test('kO mixes a draw among the vacant cells with a draw among all', () => {
  // One factor (1 - kO) on the occupied cell would give 0.135.
  const [back, stay, ahead] = [1 / Math.E, 1, Math.E];
  const expected = (0.5 * back) / (back + stay) + (0.5 * back) / (back + stay + ahead);
  assertNear(chance(drill(['.AA...E'], { kS: 1, kO: 0.5 }), anyoneAt(0, 0)), expected, 0.02);
});

test('a diagonal weighs 1 - kD', () => {
  const text = drill(['....', '.A.E', '....'], { kS: 0 });
  const diagonal = chance(text, ([{ x, y }]) => x !== 1 && y !== 1);
  assertNear(diagonal, (4 * 0.3) / (5 + 4 * 0.3), 0.02);
});

test('the straight field is the distance to the nearest exit, through any wall', () => {
  const sim = engine.open(room(2));
  const field = sim.field();
  sim.close();
  // Distances are kept in whole 408ths of a cell.
  assertNear(field[2 * 13 + 1], Math.round(408 * Math.hypot(5, 2)) / 408, 1e-5);
  assertNear(field[4 * 13 + 10], 5, 1e-5);
  assertNear(field[2 * 13 + 7], 2, 1e-5);
});

// With no diagonals, whoever stands beside (1, 4) claims it.
const JUNCTION = ['#.#', '...', '#.#', '#.#', '#.#', '#E#'];
const SURE = { kS: 50, kD: 1, kO: 0 };

for (const cycles of ['wait', 'rotate']) {
  const contest = (params, ...claimants) =>
    drill(JUNCTION, { ...SURE, cycles, ...params }, { crowds: claimants });

  test(`equals block each other with the chance friction × (1 - aggressiveness), where cycles ${cycles}`, () => {
    const text = contest({ friction: 0.6, aggressiveness: 0.25 }, placed(0, 4), placed(2, 4));
    assertNear(chance(text, anyoneAt(1, 4)), 1 - 0.6 * 0.75, 0.025);
    assertNear(chance(text, anyoneAt(0, 4)), 0.45 + 0.55 / 2, 0.025);
  });

  test(`the most aggressive claimant wins outright, whatever the friction, where cycles ${cycles}`, () => {
    const [calm, pushy] = [{ aggressiveness: 0.1 }, { aggressiveness: 0.11 }];
    const text = contest(
      { friction: 1 },
      placed(0, 4, calm),
      placed(1, 5, calm),
      placed(2, 4, pushy),
    );
    assert.equal(chance(text, anyoneAt(1, 4), { runs: 200 }), 1);
    assert.equal(chance(text, anyoneAt(2, 4), { runs: 200 }), 0);
  });

  test(`a tie among the most aggressive gives the others no chance, where cycles ${cycles}`, () => {
    const [calm, pushy] = [{ aggressiveness: 0 }, { aggressiveness: 0.6 }];
    const claimants = [placed(0, 4, pushy), placed(1, 5, calm), placed(2, 4, pushy)];
    const text = contest({ friction: 1 }, ...claimants);
    assertNear(chance(text, anyoneAt(1, 4)), 0.6, 0.025);
    assert.equal(chance(text, anyoneAt(1, 5)), 1);
  });
}

test('exitFriction holds on the cells beside a doorway, and friction further in', () => {
  const params = { ...SURE, friction: 0.2, exitFriction: 0.9, aggressiveness: 0 };
  const passing = (map, doorway) =>
    chance(drill(map, params, { doorways: [doorway] }), anyoneAt(1, 3));
  assertNear(passing(['A.A', '#.#', '#,#', '#E#'], [1, 2]), 0.1, 0.025);
  assertNear(passing(['A.A', '#.#', '#.#', '#E#'], [1, 1]), 0.8, 0.025);
});

test('bonds move a whole queue in one step, unless people avoid occupied cells', () => {
  const after = (params) => film(drill(['AAA...E'], { kS: 50, ...params })).frames[1].people;
  const columns = (params) => after(params).map(({ x }) => x);
  assert.deepEqual(columns({ kO: 0 }), [1, 2, 3]);
  assert.deepEqual(columns({ kO: 1 }), [0, 1, 3]);
  assert.deepEqual(columns({ kO: 0, bonds: false }), [0, 1, 3]);
});

test('two people never swap cells', () => {
  const swapped = ([first, second]) => first.x > second.x;
  const swaps = (params) => chance(drill(['AA...E'], { kS: 0, kO: 0, ...params }), swapped);
  assert.equal(swaps({}), 0);
  assertNear(swaps({ cycles: 'rotate' }), (1 / 2) * (1 / 3), 0.02);
});

test('a door is entered from three cells, past the corners of a thick wall', () => {
  const enters = (x) => chance(alone(1, x, 2, { kS: 50 }), anyoneAt(6, 1), { runs: 50 });
  assert.deepEqual([4, 5, 6, 7, 8].map(enters), [0, 1, 1, 1, 0]);
});

test('the cell behind a thin wall is entered diagonally, and never straight', () => {
  const enters = (x) => chance(alone(2, x, 2, { kS: 0, kD: 0 }), anyoneAt(7, 1));
  assertNear(enters(6), 1 / 8, 0.02);
  assert.equal(enters(7), 0);
  assertNear(enters(8), 1 / 7, 0.02);
});

test('even a wanderer on a doorway counts as out, and goes straight on', () => {
  const text = drill(['.A.,E'], { kS: 0 }, { doorways: [[2, 0]] });
  for (let seed = 1; seed <= 20; seed++) {
    const { frames, result } = film(text, { seed });
    assert.equal(result.status, 'evacuated');
    assert.equal(
      frames.findIndex(({ people }) => people[0].x === 2),
      result.steps,
    );
  }
  const two = drill(['A.....A.,E'], { kS: 0 }, { doorways: [[7, 0]] });
  const paths = Array.from({ length: 20 }, (_, seed) =>
    film(two, { seed }).frames.flatMap(({ people }) => people.filter(({ id }) => id === 1)),
  );
  for (const path of paths) {
    const columns = path.map(({ x }) => x);
    assert.deepEqual(columns.slice(columns.indexOf(7)), [7, 8]);
  }
});
