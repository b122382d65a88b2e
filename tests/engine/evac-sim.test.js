// The rules of Downes and Smith's Evac Sim (2020) by hand, and their trends on maps of our own.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, chance, engine, example, film, scenario } from './drills.js';

const drill = (map, params, rest) => scenario(map, { preset: 'evac-sim', params, ...rest });
const placed = (x, y, params) => ({ count: 1, area: [x, y, x, y], params });
const result = (text, options) => engine.run(text, options).runs[0];

/** The costs, bottom row first, to one decimal. */
function costs(text, steps = 0) {
  const sim = engine.open(text);
  if (steps > 0) sim.step(steps);
  const field = Array.from(sim.field(), (cost) => Number(cost.toFixed(1)));
  sim.close();
  return field;
}

function ticks(name, params) {
  const { summary } = engine.run(example(`evac-sim/${name}`), { runs: 20, params });
  assert.equal(summary.unfinished, 0);
  return summary.steps.mean;
}

function assertRising(values) {
  for (let i = 1; i < values.length; i++) assert.ok(values[i] > 1.05 * values[i - 1], `${values}`);
}

test('the base cost floods through 4 neighbours, or through 8 and past any corner', () => {
  const base = (map, neighbours) => costs(drill(map, { personWeight: 0, neighbours }));
  assert.deepEqual(base(['..A', 'E..'], 4), [0, 1, 2, 1, 2, 3]);
  assert.deepEqual(base(['..A', 'E..'], 8), [0, 1, 2, 1, 1, 2]);
  assert.deepEqual(base(['#..', 'E#.', 'A..'], 8).slice(6), [Infinity, 1, 2]);
});

test('a person adds their weight to their cell, and with spacing a tenth to each side', () => {
  const map = ['...', 'EA.', '.#.'];
  assert.deepEqual(costs(drill(map)), [1, Infinity, 3, 0.2, 3, 2.2, 1, 2.2, 3]);
  assert.deepEqual(costs(drill(map, { spacing: false })), [1, Infinity, 3, 0, 3, 2, 1, 2, 3]);
});

test('people may share a cell, and each adds to its cost', () => {
  const crowds = [placed(0, 0, { cellsPerStep: 1 }), placed(1, 0, { cellsPerStep: 0.1 })];
  const text = drill(['....E'], { wait: false }, { crowds });
  assert.deepEqual(costs(text, 1), [4.4, 7, 2.4, 1, 0]);
});

test("a step heads from the real position for the centre of the target's cell", () => {
  const path = film(drill(['A.', '#.', '#E'])).frames.map(({ people }) => people[0]);
  const length = Math.hypot(0.4, 1);
  const expected = [
    [0, 2],
    [0.3, 2],
    [0.6, 2],
    [0.6 + (0.3 * 0.4) / length, 2 - 0.3 / length],
  ];
  for (const [tick, [x, y]] of expected.entries()) {
    assertNear(path[tick].x, x, 1e-6);
    assertNear(path[tick].y, y, 1e-6);
  }
});

test('a long step passes the centre', () => {
  const { frames } = film(drill(['A...E'], { cellsPerStep: 0.7 }));
  assertNear(frames[3].people[0].x, 2.1, 1e-6);
});

test('a point on a border belongs to the cell to the right, or above', () => {
  const taken = (map) => result(drill(map, { cellsPerStep: 0.5 })).steps;
  assert.deepEqual([['AE'], ['EA'], ['E', 'A'], ['A', 'E']].map(taken), [1, 2, 1, 2]);
});

test('tied targets are equally likely', () => {
  assertNear(
    chance(drill(['E.A.E']), ([{ x }]) => x > 2),
    0.5,
    0.025,
  );
});

test('a person waits unless the target is cheaper by more than half their weight', () => {
  // The rear one stands on 4 + w, and the cell ahead costs 3 + w.
  const moves = (params) => {
    const { frames } = film(drill(['AA..E'], { spacing: false, ...params }));
    return frames[1].people[0].x > 0;
  };
  assert.equal(moves({ personWeight: 1.9 }), true);
  assert.equal(moves({ personWeight: 2 }), false);
  assert.equal(moves({ personWeight: 2, wait: false }), true);
});

test('escape times count from 0, total ticks from 1, and grass is not safety', () => {
  // At 0.3 a tick, 2.5 cells take 9 ticks and 5.5 cells take 19.
  const { steps, meanEscapeSteps } = result(drill(['A..A,,E']));
  assert.deepEqual([steps, meanEscapeSteps], [19, (8 + 18) / 2]);
});

test('a run that reaches the cap is unfinished', () => {
  const { runs, summary } = engine.run(drill(['A.....AE'], { maxSteps: 5 }));
  assert.deepEqual([runs[0].status, runs[0].remaining, summary.unfinished], ['stalled', 1, 1]);
});

test('a choke point costs more near the door than far from it, and two cost more than one', () => {
  assertRising(['width-4', 'choke-far', 'choke-near', 'choke-twice'].map((name) => ticks(name)));
});

test('a wider door is faster, with diminishing returns', () => {
  const [two, four, eight] = [2, 4, 8].map((width) => ticks(`width-${width}`));
  assertRising([eight, four, two]);
  assert.ok(two - four > four - eight);
});

test('the more are slow, the longer it takes', () => {
  const mix = (slow) => ticks('speed-mix', { 'slow.count': slow, 'medium.count': 100 - slow });
  assertRising([20, 50, 99].map(mix));
});

test('a herd queues at the nearer gap, and leaves the other nearly unused', () => {
  const gates = [
    { name: 'near', from: [20, 13], to: [20, 13] },
    { name: 'far', from: [20, 1], to: [20, 3] },
  ];
  const text = JSON.stringify({ ...JSON.parse(example('evac-sim/herding')), gates });
  const { near, far } = result(text).gates;
  assert.equal(near.count + far.count, 120);
  assert.ok(near.count > 5 * far.count, `${near.count} against ${far.count}`);
});

test('a gap clogs only if people weigh something', () => {
  assert.ok(ticks('clogging') > 2 * ticks('clogging', { personWeight: 0 }));
});

const NETLOGO = ['[3 0 2 2 2]', '[3 0 1 1 1]', '[3 0 2 1 2]'].join('\n');
const FEW = { params: { 'slow.count': 1, 'medium.count': 1, 'fast.count': 1 } };

test('a NetLogo map loads with three crowds, and a column of safety where it wrapped', () => {
  const { errors, scenario: loaded, crowds } = engine.check(NETLOGO, FEW);
  assert.deepEqual(errors, []);
  assert.equal(loaded.preset, 'evac-sim');
  assert.deepEqual(loaded.map, ['E,###E', 'E,...E', 'E,#.#E']);
  assert.deepEqual(
    crowds.map(({ name }) => name),
    ['slow', 'medium', 'fast'],
  );
});

test("a NetLogo map's crowds walk 0.3, 0.75 and 1 cell a tick", () => {
  const text = ['[2 2 2 2 2 2 2 2]', '[3 0 0 0 0 0 1 2]'].join('\n');
  const taken = (name) => {
    return result(text, { params: { 'slow.count': 0, [`${name}.count`]: 1 } }).steps;
  };
  assert.deepEqual(['slow', 'medium', 'fast'].map(taken), [19, 8, 6]);
});

test('a NetLogo map starts with 500 slow people, who must fit on its floor', () => {
  const wide = Array.from({ length: 25 }, () => `[3${' 1'.repeat(20)}]`).join('\r\n');
  const { errors, crowds } = engine.check(wide);
  assert.deepEqual(errors, []);
  assert.deepEqual(
    crowds.map(({ count }) => count),
    [500, 0, 0],
  );
  assert.match(engine.check(NETLOGO).errors[0].message, /500/);
});

test('an unknown code or a ragged row in a NetLogo map is refused, with its line', () => {
  for (const row of ['[3 0 4 1 1]', '[3 0 1 1]']) {
    const { errors } = engine.check(NETLOGO.replace('[3 0 1 1 1]', row), FEW);
    assert.equal(errors[0].line, 2, row);
  }
});
