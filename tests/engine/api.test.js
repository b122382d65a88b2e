import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Engine, loadEngine } from '../../web/lib/index.js';
import { Wasm } from '../../web/lib/wasm.js';
import { BAD_INPUTS } from './bad-inputs.js';
import { engine, example, people, scenario } from './drills.js';

const text = example('classroom');

test('stepping gives the result of a batch, and never passes the end', () => {
  const sim = engine.open(text, { seed: 7 });
  while (sim.step() === 'running');
  assert.equal(sim.step(10), 'evacuated');
  assert.deepEqual(sim.result(), engine.run(text, { seed: 7 }).runs[0]);
  sim.close();
});

test('a restart begins the same run again', () => {
  const sim = engine.open(text);
  const start = people(sim.agents());
  sim.step(50);
  sim.restart();
  assert.deepEqual(people(sim.agents()), start);
  sim.close();
});

test('simulations that are open together do not disturb each other', () => {
  const [first, second] = [engine.open(text), engine.open(text, { seed: 2 })];
  while (first.step() === 'running') second.step();
  assert.deepEqual(first.result(), engine.run(text).runs[0]);
  first.close();
  second.close();
});

test('a closed simulation says so, and can be closed again', () => {
  const sim = engine.open(text);
  sim.close();
  sim.close();
  assert.throws(() => sim.step(), /closed/);
});

test('check never throws', () => {
  assert.match(engine.check(undefined).errors[0].message, /as text/);
  assert.match(engine.check(text, { sead: 1 }).errors[0].message, /Did you mean "seed"/);
  assert.match(engine.check(text, { measures: ['haet'] }).errors[0].message, /mean "heat"/);
});

test('when memory runs out, open says so and the engine stays usable', async () => {
  const wasm = await Wasm.instantiate();
  const full = new Engine(wasm);
  // Memory that is taken but never touched costs the machine nothing.
  while (wasm.call.malloc(2 ** 26));
  const large = scenario(Array(1000).fill(`${'.'.repeat(999)}E`));
  const open = [];
  assert.throws(() => {
    for (let i = 0; i < 50; i++) open.push(full.open(large));
  }, /out of memory/);
  for (const sim of open) sim.close();
  assert.equal(full.run(text).summary.unfinished, 0);
});

test('opening and closing 10,000 scenarios, half of them bad, leaves the memory flat', async () => {
  const fresh = await loadEngine();
  const good = ['classroom', 'suty-2023/gaps', 'hotlib-2023/exit-1', 'hrabak-2013/room'].map(
    example,
  );
  const bad = BAD_INPUTS.map(([, text]) => text).filter((text) => text.length < 5000);
  const memoryAfter = (rounds) => {
    for (let i = 0; i < rounds; i++) {
      const sim = fresh.open(good[i % good.length], { measures: ['heat', 'leaderDistance'] });
      sim.step(2);
      sim.close();
      assert.throws(() => fresh.open(bad[i % bad.length]));
    }
    const sim = fresh.open(text);
    const { byteLength } = sim.agents().id.buffer;
    sim.close();
    return byteLength;
  };
  const settled = memoryAfter(100);
  assert.equal(memoryAfter(5000), settled);
});

test('a route to a wide exit is the shortest one', () => {
  const sim = engine.open(scenario(['E....', 'E...L', 'E....', 'E....']));
  assert.equal(sim.routes()[0][0].join(' '), '4,2 0,2');
  sim.close();
});

test("fields and routes follow the walls and the teacher's goals", () => {
  const sim = engine.open(scenario(['L#E', '...'], { goals: ['gather 0 0'] }));
  const rounded = (field) => [...field].map((cells) => Number(cells.toFixed(2)));
  assert.deepEqual(rounded(sim.field()), [2.41, 1.41, 1, 2.83, Infinity, 0]);
  assert.deepEqual(rounded(sim.field(0)), [0, 1, 2, 1, Infinity, 2.41]);
  const [legs] = sim.routes();
  assert.deepEqual(
    legs.map((leg) => leg.join(' ')),
    ['0,1 0,0', '0,0 1,0 2,1'],
  );
  sim.close();
});
