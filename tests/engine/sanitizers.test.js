// The native build ends with an error at the first bad access, undefined operation or leak.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { BAD_INPUTS } from './bad-inputs.js';
import { EXAMPLES, engine, example } from './drills.js';
import { runNative } from './native.js';
import { PRESETS, randomScenario } from './random-maps.js';

const OPTIONS = JSON.stringify({ measures: engine.measures });

function assertSameAsWasm(texts) {
  const lines = runNative('run_scenarios', texts, (files) => [OPTIONS, ...files]);
  assert.equal(lines.length, texts.length);
  texts.forEach((text, i) => {
    const isValid = engine.check(text).errors.length === 0;
    const options = { seed: 1, runs: 3, measures: ['exitTimes', 'shareTimes', 'supervision'] };
    assert.deepEqual(JSON.parse(lines[i]), isValid ? engine.run(text, options).runs : null);
  });
}

test('the shipped scenarios run cleanly, to the same results as in wasm', () => {
  assertSameAsWasm(EXAMPLES.map(example));
});

test('so do random maps', () => {
  const scenarios = PRESETS.flatMap((name) =>
    fc.sample(randomScenario(name), { seed: 1, numRuns: 60 }),
  );
  assertSameAsWasm(scenarios.map((scenario) => JSON.stringify(scenario)));
});

test('bad inputs are refused cleanly', () => {
  assertSameAsWasm(BAD_INPUTS.map(([, text]) => text));
});

test('a scenario with any character dropped, or cut off anywhere, is read cleanly', () => {
  const text = JSON.stringify({
    title: 'ž\n',
    map: ['#LD.', '.D.E'],
    thinWalls: [[1, 0, 'east']],
    doorways: [[3, 0]],
    places: { 'a b': [2, 1] },
    goals: ['gather "a b" wait 2s back', 'G 2 0 1 Front All # x', 'exit 3 0'],
    crowds: [{ count: 1, area: [0, 0, 2, 1], params: { kS: { uniform: [1, 3], levels: 3 } } }],
    gates: [{ from: [2, 0], to: [2, 1] }],
  });
  for (const whole of [text, '[3 0 1]\r\n[2 1 1 ]']) {
    const damage = (_, i) => [whole.slice(0, i), whole.slice(0, i) + whole.slice(i + 1)];
    assertSameAsWasm([...whole].flatMap(damage));
  }
});
