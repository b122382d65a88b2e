import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crowdLooks } from '../../web/view/people/looks.js';

test('crowds get looks only where their kind does not tell them apart', () => {
  const crowd = (kind, count) => ({ kind, count });
  const crowds = [crowd('adult', 5), crowd('child', 5), crowd('child', 0), crowd('adult', 1)];
  assert.deepEqual(crowdLooks(crowds), [0, undefined, undefined, 1]);
});
