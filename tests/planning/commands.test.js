import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { onScenario, scratchFolder } from '../cli/command.js';
import { TRAP } from './scenarios.js';

const engine = await loadEngine();
const DOOMED = { ...TRAP, goals: ['exit west'] };

test('plan mends a script that fails, and writes the plan that it tells', (t) => {
  const cwd = scratchFolder(t);
  const { status, stdout } = onScenario('plan', DOOMED, ['--budget', '200', '-o', 'best.json'], {
    cwd,
  });
  assert.equal(status, 0);
  assert.match(stdout, /got everyone out.*leave\s+by\s+"east"/is);
  assert.match(stdout, /^Your script .* 30 of 30$/m);
  // It was judged on the 30 seeds that follow the budget.
  const { summary } = engine.run(readFileSync(join(cwd, 'best.json'), 'utf8'), {
    runs: 30,
    seed: 201,
  });
  assert.match(
    stdout,
    new RegExp(`^Best plan +${summary.seconds.p95.toFixed(1)} .* 0 of 30$`, 'm'),
  );
});

test('a quicker plan is no gain while it too leaves someone inside', () => {
  const walledIn = { ...TRAP, map: TRAP.map.with(0, `A${TRAP.map[0].slice(1)}`) };
  const { status, stdout } = onScenario('plan', walledIn, ['--budget', '200', '--json']);
  const { improved, best } = JSON.parse(stdout);
  assert.deepEqual([status, improved, best.failures, best.p95.value], [3, false, 30, null]);
});

test('strategies lists the quickest first', () => {
  const { status, stdout } = onScenario('strategies', TRAP, ['--runs', '4']);
  const rows = [...stdout.matchAll(/^(\D+?) +([\d.]+) \(.* 0 of 4$/gm)];
  const times = rows.map(([, , p95]) => Number(p95));
  assert.equal(status, 0);
  assert.deepEqual(
    times,
    times.toSorted((a, b) => a - b),
  );
  assert.equal(rows.at(-1)[1], 'Your script');
  assert.ok(rows.some(([, name]) => name === 'Straight out'));
});

test('strategies puts one that fails last, though it has no time to rank by', () => {
  const stalling = { ...TRAP, goals: ['gather 16 2 wait 1000', 'exit east'] };
  const { stdout } = onScenario('strategies', stalling, [
    '--runs',
    '2',
    '--set',
    'maxSteps=500',
    '--json',
  ]);
  const { name, failures } = JSON.parse(stdout).at(-1);
  assert.deepEqual([name, failures], ['Your script', 2]);
});

test('a scenario without a teacher is bad input', () => {
  const { status, stderr } = onScenario('plan', { map: ['A.E'] });
  assert.equal(status, 2);
  assert.match(stderr, /^standard input: There is no teacher/);
});

test('a count may be typed with commas, as it is printed', () => {
  const refusal = (budget) => onScenario('plan', { map: ['A.E'] }, ['--budget', budget]).stderr;
  assert.match(refusal('2,000'), /no teacher to plan for/);
  for (const budget of ['2,00', '2,000,000']) assert.match(refusal(budget), /Give a whole number/);
});
