import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareRuns } from '../../web/lib/index.js';
import { firedrill } from './command.js';
import { CORRIDOR } from './scenarios.js';

const out = (...times) => times.map((seconds) => ({ status: 'evacuated', seconds }));
const stalled = (count) => Array(count).fill({ status: 'stalled', seconds: 0 });
const near = (value, expected) => assert.ok(Math.abs(value - expected) < 1e-3, `${value}`);
const compare = (...args) =>
  firedrill(['compare', '-', '-', '--runs', '20', ...args], { input: JSON.stringify(CORRIDOR) });

test("the interval is Student's", () => {
  // Both variances are 2.5, so the standard error is 1, with 8 degrees of freedom: t = 2.306.
  const { seconds, verdict } = compareRuns(out(1, 2, 3, 4, 5), out(4, 5, 6, 7, 8));
  near(seconds.low, 3 - 2.306);
  near(seconds.high, 3 + 2.306);
  assert.equal(verdict, 'slower');
  // One side has no spread, which leaves one degree of freedom: t = tan(0.475 π).
  near(compareRuns(out(2, 2), out(1, 3)).seconds.high, Math.tan(0.475 * Math.PI));
});

test('a side that fails more often is never the faster', () => {
  const slow = out(...Array(20).fill(9));
  assert.equal(compareRuns(slow, out(1, 1, 1)).verdict, 'faster');
  assert.equal(compareRuns(slow, [...out(...Array(19).fill(1)), ...stalled(1)]).verdict, 'unclear');
  assert.equal(compareRuns(slow, [...out(1, 1), ...stalled(18)]).verdict, 'failsMore');
});

test('four steps of a second are two seconds slower than four of half a second', () => {
  const { status, stdout } = compare('--set-b', 'stepSeconds=1');
  assert.equal(status, 0);
  assert.match(
    stdout,
    /B is 2\.0 s slower than A on average \(95% confidence interval: 2\.0 to 2\.0 s\)/,
  );
  assert.match(compare().stdout, /no clear difference/);
});

test('drills that stall are failures, and have no time', () => {
  const { status, stdout } = compare('--set-a', 'maxSteps=2');
  assert.equal(status, 3);
  assert.match(stdout, /20 of 20 drills failed.*B fails less often than A.*cannot be compared/s);
});
