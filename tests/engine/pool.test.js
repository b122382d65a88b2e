import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import {
  createPool,
  loadEngine,
  runEnsemble,
  ScenarioError,
  WorkerError,
} from '../../web/lib/index.js';
import { ENDLESS, ROOM } from '../cli/scenarios.js';

const engine = await loadEngine();
const text = JSON.stringify({
  ...ROOM,
  map: ['########', '#DD..#.#', '#DDL...E', '#....#.#', '########'],
});
const quick = { text, runs: 2 };
const endless = { text: JSON.stringify(ENDLESS), runs: 1 };

function openPool(t, jobs) {
  const pool = createPool({ jobs });
  t.after(pool.close);
  return pool;
}

function refuseWorkers(t) {
  globalThis.Worker = function Worker() {
    throw new Error('refused');
  };
  t.after(() => delete globalThis.Worker);
}

async function assertAgreesWithEngine(pool) {
  const settings = { runs: 60, seed: 7, measures: engine.measures };
  assert.deepEqual(await runEnsemble(pool, engine, text, settings), engine.run(text, settings));
}

async function assertStopsInMidRun(pool) {
  const controller = new AbortController();
  const results = [];
  for await (const result of pool.run([quick, endless, endless], { signal: controller.signal })) {
    results.push(result.runs);
    setTimeout(() => controller.abort(), 20);
  }
  assert.deepEqual(results, [engine.run(text, { runs: 2 }).runs]);
  await assertAgreesWithEngine(pool);
}

for (const jobs of [1, 2, 5]) {
  test(`a pool of ${jobs} gives the engine's runs and measures`, async (t) => {
    const pool = openPool(t, jobs);
    await assertAgreesWithEngine(pool);
    assert.equal(pool.sliced, false);
  });
}

for (const kind of ['a worker', 'the calling thread']) {
  test(`${kind} counts the runs within a task, which gives what it gives unwatched`, async (t) => {
    if (kind !== 'a worker') refuseWorkers(t);
    const pool = openPool(t, 1);
    const task = { text, runs: 30, options: { measures: engine.measures } };
    const [counts, results] = [[], []];
    for (const control of [{ onRuns: (done) => counts.push(done) }, {}]) {
      for await (const { runs, measures } of pool.run([task, task], control)) {
        results.push({ runs, measures });
      }
    }
    assert.deepEqual(results[0], results[2]);
    assert.deepEqual([counts[0], counts.at(-1)], [1, 60]);
    assert.ok(
      counts.every((count, i) => i === 0 || count > counts[i - 1]),
      `${counts}`,
    );
  });
}

test('a stop in mid-run keeps what is finished, and the pool starts again', (t) =>
  assertStopsInMidRun(openPool(t, 2)));

test('where workers are refused, slices give the same, and can be stopped', async (t) => {
  refuseWorkers(t);
  const pool = openPool(t, 3);
  await assertStopsInMidRun(pool);
  assert.equal(pool.sliced, true);
});

test('a stopped ensemble is a smaller ensemble, and told of its time left', async (t) => {
  const controller = new AbortController();
  let last;
  const stopped = await runEnsemble(openPool(t, 2), engine, text, {
    runs: 1e6,
    measures: ['heat'],
    signal: controller.signal,
    onProgress(progress) {
      last = progress;
      if (progress.done >= 30) controller.abort();
    },
  });
  assert.ok(last.done >= 30 && last.done < last.total && last.secondsLeft > 0);
  assert.deepEqual(stopped, engine.run(text, { runs: last.done, measures: ['heat'] }));
});

test('a worker that dies is reported, and replaced', async (t) => {
  const pool = openPool(t, 1);
  const started = once(process, 'worker');
  const results = pool.run([quick, endless]);
  await results.next();
  const [worker] = await started;
  await worker.terminate();
  await assert.rejects(results.next(), WorkerError);
  await assertAgreesWithEngine(pool);
});

test('a bad scenario fails with its place, and the pool goes on', async (t) => {
  const pool = openPool(t, 1);
  await assert.rejects(
    pool.run([{ ...quick, options: { params: { kS: -1 } } }]).next(),
    (error) => error instanceof ScenarioError && error.key === 'params.kS',
  );
  await assertAgreesWithEngine(pool);
});

test('tasks without end are read only a little ahead, and answered in order', async (t) => {
  let read = 0;
  function* tasks() {
    for (;;) yield { text, seed: read++, runs: read % 3 ? 1 : 40 };
  }
  let seed = 0;
  for await (const { runs } of openPool(t, 2).run(tasks())) {
    assert.equal(runs[0].seed, seed);
    assert.ok(read - seed <= 16);
    if (++seed === 50) break;
  }
  assert.equal(seed, 50);
});

test('a task larger than a batch has the measures of all its runs', async (t) => {
  const options = { measures: ['heat'] };
  const { value } = await openPool(t, 1)
    .run([{ text, options, runs: 503, want: 'summary' }])
    .next();
  const { summary, measures } = engine.run(text, { ...options, runs: 503 });
  assert.deepEqual([value.runs, value.summary, value.measures], [undefined, summary, measures]);
});
