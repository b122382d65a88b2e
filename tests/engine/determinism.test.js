import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, example } from './drills.js';
import { PINNED, trajectoryHash } from './pinned-trajectory.js';

const text = example('classroom');

for (const pinned of PINNED) {
  test(`${pinned.name} follows its pinned trajectory`, () => {
    assert.equal(trajectoryHash(engine, pinned.text), pinned.hash);
  });
}

test('every preset has a pinned trajectory', () => {
  const names = engine.presets.map(({ name }) => name);
  assert.deepEqual(new Set(PINNED.map(({ preset }) => preset)), new Set(names));
});

test('run i of an ensemble can be replayed alone, with seed + i', () => {
  const { runs } = engine.run(text, { runs: 20, seed: 100 });
  assert.deepEqual(engine.run(text, { seed: 117 }).runs, [runs[17]]);
  assert.ok(new Set(runs.map((run) => run.personSteps)).size > 10);
});

test('measuring and watching change no run', () => {
  const [plain] = engine.run(text).runs;
  const sim = engine.open(text, { measures: engine.measures });
  while (sim.step() === 'running') sim.agents();
  const { exitTimes, shareTimes, supervision, ...watched } = sim.result();
  sim.close();
  assert.equal(Math.max(...exitTimes), shareTimes.at(-1));
  assert.equal(supervision.length, 1);
  assert.deepEqual(watched, plain);
});

test('a field cache that is too small for the run changes nothing', () => {
  // On a million cells the cache holds 16 fields, and this drill needs more than 50.
  const room = example('suty-2023/map23');
  const { map, ...rest } = JSON.parse(room);
  const wide = map.map((row) => row.padEnd(1000, '#'));
  const huge = [...Array(1000 - map.length).fill('#'.repeat(1000)), ...wide];
  assert.deepEqual(engine.run(JSON.stringify({ ...rest, map: huge })).runs, engine.run(room).runs);
});
