import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { engine, scenario } from './drills.js';

const ROW = `E${'.'.repeat(10)}LDD${'.'.repeat(20)}E#.`;

for (const preset of ['preschool', 'suty-2023']) {
  const text = scenario([ROW], { preset, places: { east: [34, 0] } });

  test(`${preset}: a class follows its new goals, until the run is restarted`, () => {
    const sim = engine.open(text);
    sim.step(4);
    sim.setGoals(0, ['gather 20 0', 'exit east']);
    assert.deepEqual(sim.classes()[0].cell, [20, 0]);
    sim.step(Infinity);
    assert.deepEqual([sim.status, sim.leavers().x[0]], ['evacuated', 34]);
    assert.deepEqual(sim.runBatch(1), engine.run(text).runs);
    sim.close();
  });

  test(`${preset}: bad goals are refused, and change nothing`, () => {
    const sim = engine.open(text);
    for (const [goals, message] of [
      [['gaurd 3 0'], /goal 1: .* Did you mean "guard"/],
      [['gather 36 0'], /no way to/],
      [['E 5 0 All'], /not an exit/],
      ['exit east', /must be a list/],
    ]) {
      assert.throws(() => sim.setGoals(0, goals), { name: 'ScenarioError', message });
    }
    assert.throws(() => sim.setGoals(1, []), /no class 1/);
    sim.step(Infinity);
    assert.deepEqual(sim.result(), engine.run(text).runs[0]);
    sim.close();
  });
}

test('the example that turns from a jammed exit gets everyone out sooner', () => {
  const path = fileURLToPath(new URL('../../examples/other-exit.js', import.meta.url));
  const [planned, steered] = execFileSync(process.execPath, [path], { encoding: 'utf8' }).match(
    /\d+/g,
  );
  assert.ok(steered < 0.9 * planned, `${steered} against ${planned}`);
});
