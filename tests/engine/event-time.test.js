import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runNative } from './native.js';

const [NORTH, NORTH_EAST, SOUTH_EAST, NORTH_WEST] = [0, 1, 3, 7].map(String);

test('two people keep the times of Figure 5 of Hrabák, Bukáček and Krbálek (2013)', () => {
  // The first is the more aggressive, so that she wins the opening conflict.
  const text = JSON.stringify({
    preset: 'hrabak-2013',
    map: ['E...', '....', '....', '....'],
    crowds: [
      { count: 1, area: [0, 0, 0, 0], params: { period: 1, aggressiveness: 1 } },
      { count: 1, area: [2, 0, 2, 0], params: { period: 2 } },
    ],
  });
  const choices = [NORTH_EAST, NORTH_WEST, SOUTH_EAST, NORTH_WEST, NORTH];
  assert.deepEqual(
    runNative('forced_choices', [text], ([file]) => [file, ...choices]),
    [
      '0 | 1 1 1.5 | 2 0 2', // both claim (1, 1)
      '1.5 | 1 1 2.5 | 2 0 2', // the first bonds to the second
      '2 | 1 1 2.5 | 2 0 4', // and the second to the first: a cycle
      '2.5 | 1 2 3.5 | 1 1 5.5', // the first steps away, and the second follows out of turn
    ],
  );
});
