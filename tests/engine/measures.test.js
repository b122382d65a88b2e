import assert from 'node:assert/strict';
import { test } from 'node:test';
import { percentile } from '../../web/lib/statistics.js';
import { assertNear, engine, example, run, scenario } from './drills.js';

const params = { kS: 100, stepSeconds: 0.5 };
const gate = (name, x) => ({ name, from: [x, 0], to: [x, 0] });
const measured = (map, measures, rest) =>
  engine.run(scenario(map, { params, ...rest }), { measures });

test('times, person-steps and exit times of a queue', () => {
  const [result] = measured(['AAA.E'], ['exitTimes']).runs;
  assert.deepEqual([result.steps, result.seconds, result.personSteps], [4, 2, 2 + 3 + 4]);
  assert.deepEqual(result.exitTimes, [2, 1.5, 1]);
});

test("a gate's flow runs from its first crossing to its last, and leaving on it counts", () => {
  const { gates } = run(['A.A.A..E'], { params, gates: [gate('mid', 1), gate('out', 7)] });
  assert.deepEqual(gates, { mid: { count: 1, flow: null }, out: { count: 3, flow: 1 } });
});

test('someone who wanders to and fro across a gate counts once', () => {
  const text = scenario(['A.......E'], { params: { kS: 0.2 }, gates: [gate('g', 3)] });
  for (const { gates } of engine.run(text, { runs: 50 }).runs) assert.equal(gates.g.count, 1);
});

test('someone who steps on a gate and back is not counted', () => {
  const drill = (x) => {
    const gates = [{ name: 'door', from: [x, 0], to: [x, 0] }];
    const rest = { gates, goals: ['gather 6 0 wait 2'], params: { kS: 100 } };
    return run(['EL.....'], rest).gates.door.count;
  };
  assert.deepEqual([drill(3), drill(6)], [1, 0]);
});

test('pairs that jump a gate in a wide turn are counted', () => {
  for (const { gates } of engine.run(example('suty-2023/map23'), { runs: 100 }).runs) {
    for (const name of ['doorway', 'hall', 'last leg']) assert.equal(gates[name].count, 23);
  }
});

test('the heat map counts the steps for which each cell was occupied', () => {
  assert.deepEqual([...measured(['AA..E'], ['heat']).measures.heat], [1, 2, 2, 2, 0]);
});

test('occupancy is in persons a metre', () => {
  const { occupancy } = measured(['A..E'], ['occupancy'], { gates: [gate('g', 1)] }).measures;
  assert.deepEqual(occupancy.g.slice(0, 2), [0, 1 / 0.4]);
});

test('the distance to the leader is on foot', () => {
  const { leaderDistance } = measured(['D#L..E', '......'], ['leaderDistance']).measures;
  assertNear(leaderDistance.byStep[0], 2 * Math.SQRT2, 1e-4);
});

test('the spread divides by n - 1, and percentiles are nearest-rank', () => {
  const runs = [2, 4, 4, 4, 5, 5, 7, 9].map((steps) => ({
    status: 'evacuated',
    steps,
    seconds: 0,
  }));
  const { steps, unfinished } = engine.summarise([...runs, { status: 'stalled', steps: 99 }]);
  assert.deepEqual(steps, { mean: 5, sd: 2.13809, min: 2, p50: 4, p95: 9, max: 9 });
  assert.equal(unfinished, 1);
});

test("the percentiles of the report and the page are the engine's, for any number of drills", () => {
  for (let count = 1; count <= 120; count++) {
    const times = Array.from({ length: count }, (_, i) => (i * 37) % 127);
    const runs = times.map((seconds) => ({ status: 'evacuated', steps: 0, seconds }));
    const { min, p50, p95, max } = engine.summarise(runs).seconds;
    assert.deepEqual(
      [0, 50, 95, 100].map((percent) => percentile(times, percent)),
      [min, p50, p95, max],
    );
  }
});
