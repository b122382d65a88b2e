import assert from 'node:assert/strict';
import { test } from 'node:test';
import { worstQueues } from '../../web/page/panel/school-tables.js';

test('neighbouring cells make one queue, and the longest comes first', () => {
  assert.deepEqual(worstQueues([5, 0, 0, 0, 0, 0, 0, 0, 3, 4], 10), [
    { cell: [9, 0], seconds: 7 },
    { cell: [0, 0], seconds: 5 },
  ]);
});
