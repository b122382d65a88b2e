import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { createPool, loadEngine } from '../../web/lib/index.js';
import { planDrill, rankStrategies } from '../../web/lib/planning/index.js';
import { planSpace } from '../../web/lib/planning/search-space.js';
import { writePlan } from '../../web/lib/planning/write-plan.js';
import { TRAP } from './scenarios.js';

const engine = await loadEngine();
const pool = createPool({ jobs: 2 });
after(() => pool.close());

const IDLE = readFileSync(new URL('../../maps/one-door-idle.json', import.meta.url), 'utf8');
const SMALL = JSON.stringify({
  map: [
    '######################',
    '#.....#.......#......#',
    '#.DD.................#',
    '#.DDL................E',
    '#.DD..#.......#......#',
    '#.....#.......#......#',
    '##########...#########',
    '#..............#######',
    'E..............#######',
    '######################',
  ],
  goals: ['gather 18 5 wait 3s', 'exit 0 1'],
});
const p95 = (text, runs, seed) => engine.run(text, { runs, seed }).summary.seconds.p95;

test('it comes within 1% of the best of all plans, with a fifth of the runs', async (t) => {
  const space = await planSpace(engine, SMALL);
  const texts = space.classes[0].scripts.map(
    (_, script) => writePlan(space, [{ script, hold: 0 }]).text,
  );
  const runs = 100;
  const times = texts
    .map((text) => engine.run(text, { runs, seed: 1e6 }).summary)
    .filter(({ unfinished }) => unfinished === 0)
    .map(({ seconds }) => seconds.p95);
  const budget = (texts.length * runs) / 5;
  const result = await planDrill(pool, engine, SMALL, { budget, straggleLimit: Infinity });
  const [found, least] = [p95(result.best.text, runs, 1e6), Math.min(...times)];
  const near = times.filter((time) => time <= 1.01 * least).length;
  t.diagnostic(
    `${texts.length} plans, ${near} near ${least} s; ${found} s in ${result.runsUsed} runs`,
  );
  assert.ok(near < texts.length / 5);
  assert.ok(result.runsUsed <= budget);
  assert.ok(found <= 1.01 * least);
});

test('its advice gives the length of a wait', async () => {
  const { advice } = writePlan(await planSpace(engine, SMALL), [{ script: 0, hold: 0 }]);
  assert.match(advice[0].sentences[1], /^Gather the class at \(18, 5\) and wait 3 s, then leave/);
});

test('it finds the idle door, and takes 15% off the 95th percentile', async (t) => {
  assert.deepEqual(
    engine
      .run(IDLE)
      .runs[0].exits.map(({ count }) => count)
      .sort(),
    [0, 51],
  );
  const { best, improved } = await planDrill(pool, engine, IDLE, { budget: 300 });
  const [before, now] = [IDLE, best.text].map((text) => p95(text, 60, 1e6));
  t.diagnostic(`${before} s to ${now} s`);
  assert.ok(improved && now <= 0.85 * before);
  assert.match(best.advice.flatMap(({ sentences }) => sentences).join(' '), /wide door/);
});

test('it claims no gain over the best script', async () => {
  const map = ['############', '#DD........#', '#DD.L......E', '#DD........#', '############'];
  const space = await planSpace(engine, JSON.stringify({ map }));
  const [{ text }] = space.classes[0].scripts
    .map((_, script) => writePlan(space, [{ script, hold: 0 }]))
    .map(({ text }) => ({ text, time: p95(text, 200, 1e6) }))
    .sort((a, b) => a.time - b.time);
  for (const seed of [1, 1000, 2000]) {
    const result = await planDrill(pool, engine, text, { budget: 300, seed });
    assert.deepEqual([result.improved, result.gain.seconds], [false, 0]);
    assert.equal(result.best, result.original);
  }
});

test('a plan that leaves anyone inside never wins, however soon its drills end', async () => {
  const west = engine.run(JSON.stringify({ ...TRAP, goals: ['exit west'] })).runs[0];
  const { best, improved, tradeOffs } = await planDrill(pool, engine, JSON.stringify(TRAP), {
    budget: 200,
  });
  assert.ok(west.status === 'trapped' && west.seconds < best.p95.value, 'the trap tempts');
  assert.ok(improved);
  assert.equal(engine.run(best.text, { runs: 20, seed: 1e6 }).summary.unfinished, 0);
  assert.ok(tradeOffs.every(({ failures }) => failures === 0));
});

test('the seed decides the result, whatever the jobs', async (t) => {
  const single = createPool({ jobs: 1 });
  t.after(() => single.close());
  const [a, b] = await Promise.all(
    [pool, single].map((own) => planDrill(own, engine, SMALL, { budget: 200 })),
  );
  assert.deepEqual(a, b);
});

test('a stop gives the best plan so far, judged afresh', async () => {
  const stop = new AbortController();
  const onProgress = ({ done }) => done > 120 && stop.abort();
  const result = await planDrill(
    pool,
    engine,
    SMALL,
    { budget: 5000 },
    { signal: stop.signal, onProgress },
  );
  assert.ok(result.stopped && result.improved && result.runsUsed < 400);
  assert.equal(result.best.p95.value, p95(result.best.text, 30, 5001));
});

test("under Šutý's rules, a class is held back by a wait", async () => {
  const space = await planSpace(engine, IDLE, { preset: 'suty-2023' });
  const [held, prompt] = [40, 0].map(
    (hold) =>
      writePlan(
        space,
        space.classes.map(() => ({ script: 1, hold })),
      ).text,
  );
  assert.match(held, /wait 40s/);
  assert.ok(p95(held, 3, 1) > p95(prompt, 3, 1) + 20);
});

test('strategies are ranked, and need a teacher', async () => {
  const ranking = await rankStrategies(pool, engine, SMALL, { runs: 10 });
  assert.equal(ranking.at(-1).name, 'Your script');
  assert.ok(ranking.some(({ name, text }) => name === 'Guard the door' && /guard/.test(text)));
  await assert.rejects(rankStrategies(pool, engine, '{"map":["A.E"]}'), /no teacher/);
});
