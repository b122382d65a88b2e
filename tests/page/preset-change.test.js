import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { changePreset } from '../../web/page/panel/preset-change.js';

const engine = await loadEngine();

const MIXED = {
  preset: 'hotlib-2023',
  params: { kS: 2, exitFriction: 0.1, field: 'straight', cellMetres: 0.5 },
  map: ['.....', '....E'],
  crowds: [{ count: 2, params: { aggressiveness: { uniform: [0, 1] }, kO: 0.3 } }],
};

test('a change between any two presets leaves a scenario that runs', () => {
  const crowds = [{ count: 1, params: { cellsPerStep: 0.5 } }];
  const others = [
    { ...MIXED, preset: 'evac-sim', params: { personWeight: 1, neighbours: 8 }, crowds },
    { ...MIXED, preset: 'hrabak-2013', params: { kP: 0.2, diagonalTime: 1.2 } },
  ];
  for (const scenario of [MIXED, ...others]) {
    assert.deepEqual(engine.check(JSON.stringify(scenario)).errors, []);
    for (const { name } of engine.presets) {
      const changed = changePreset(engine, scenario, name).scenario;
      const { errors } = engine.check(JSON.stringify(changed));
      assert.deepEqual(errors, [], `${scenario.preset} to ${name}`);
    }
  }
});

test('a change of preset keeps what the new one uses, and names the rest', () => {
  const { scenario, dropped } = changePreset(engine, MIXED, 'evac-sim');
  assert.deepEqual(scenario.params, { cellMetres: 0.5 });
  assert.deepEqual(dropped.sort(), ['aggressiveness', 'exitFriction', 'field', 'kO', 'kS']);
});

test('a change of preset says what of the plan the new one cannot run', () => {
  const plan = { map: ['L..E'], closures: [{ at: 1, area: [1, 0, 1, 0] }] };
  const refused = (preset) => changePreset(engine, plan, preset).refused;
  assert.deepEqual(refused('adults'), []);
  assert.deepEqual(refused('suty-2023'), ['closures']);
  assert.deepEqual(refused('hrabak-2013'), ['a teacher', 'closures']);
});
