import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refusedFeatures } from '../../web/page/editor/features.js';
import { engine } from '../engine/drills.js';

const OF_REAL_PEOPLE = ['stairs', 'closures', 'trueWidth', 'crowdExit'];

test('the editor learns what each preset refuses, as docs/models/combining.md lists it', () => {
  const refused = (preset) => refusedFeatures(engine, { preset });
  for (const preset of ['preschool', 'adults', 'design']) {
    assert.deepEqual(refused(preset), ['doorways']);
  }
  assert.deepEqual(refused('suty-2023'), OF_REAL_PEOPLE);
  assert.deepEqual(refused('hrabak-2013'), ['teacher', 'doorways', ...OF_REAL_PEOPLE]);
  assert.deepEqual(refused('evac-sim'), ['teacher', 'thinWalls', 'doorways', ...OF_REAL_PEOPLE]);
});

test('a changed rule counts, and a mistyped parameter refuses nothing', () => {
  const refused = (params) => refusedFeatures(engine, { preset: 'suty-2023', params });
  assert.deepEqual(refused({ cycles: 'wait' }), ['teacher', ...OF_REAL_PEOPLE]);
  assert.deepEqual(refused({ kS: 'much' }), OF_REAL_PEOPLE);
});
