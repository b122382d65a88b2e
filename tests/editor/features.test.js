import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BRUSHES, TOOLS } from '../../web/page/editor/toolbox.js';
import { engine } from '../engine/drills.js';

const OF_REAL_PEOPLE = ['Stairs', 'Closure'];

/** The labels of the tools and brushes that need what the scenario's model lacks. */
function withheld(scenario) {
  const { features } = engine.check(JSON.stringify({ map: ['.E'], ...scenario }));
  return [...BRUSHES, ...Object.values(TOOLS)]
    .filter(({ needs }) => needs && !features.includes(needs))
    .map(({ label }) => label);
}

test('each preset withholds the tools for what docs/models/combining.md says it refuses', () => {
  for (const preset of ['preschool', 'adults', 'design']) {
    assert.deepEqual(withheld({ preset }), ['Doorway']);
  }
  assert.deepEqual(withheld({ preset: 'suty-2023' }), OF_REAL_PEOPLE);
  assert.deepEqual(withheld({ preset: 'hrabak-2013' }), [
    'Teacher',
    'Doorway',
    'Goal',
    ...OF_REAL_PEOPLE,
  ]);
  assert.deepEqual(withheld({ preset: 'evac-sim' }), [
    'Teacher',
    'Thin wall',
    'Doorway',
    'Goal',
    ...OF_REAL_PEOPLE,
  ]);
});

test('a changed rule counts, and a mistyped parameter or a missing map withholds nothing', () => {
  const preset = 'suty-2023';
  assert.deepEqual(withheld({ preset, params: { cycles: 'wait' } }), [
    'Teacher',
    'Goal',
    ...OF_REAL_PEOPLE,
  ]);
  assert.deepEqual(withheld({ preset, params: { kS: 'much' } }), OF_REAL_PEOPLE);
  assert.deepEqual(withheld({ preset, map: undefined }), OF_REAL_PEOPLE);
});
