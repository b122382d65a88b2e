import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeDrills } from '../../web/page/panel/results-wording.js';

/** Drills of 1, 2, 3... seconds, of which the first `failed` stalled. */
function drills(count, failed) {
  return Array.from({ length: count }, (_, i) => ({
    status: i < failed ? 'stalled' : 'evacuated',
    seconds: i + 1,
  }));
}

test('a failed drill ranks as slower than any that finished', () => {
  assert.equal(
    describeDrills(drills(100, 2)),
    '2 of 100 drills fail: someone is left inside. Half of all drills end within 52.0 s; 95 drills in 100 end within 97.0 s.',
  );
  assert.doesNotMatch(describeDrills(drills(100, 6)), /95 drills/);
  assert.equal(describeDrills(drills(100, 51)), '51 of 100 drills fail: someone is left inside.');
});

test('a few drills make no claim about 95 in 100', () => {
  assert.equal(
    describeDrills(drills(5, 0)),
    'Everyone is out in 3.0 s; the slowest of 5 drills took 5.0 s.',
  );
});
