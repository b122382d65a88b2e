import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PINNED, trajectoryHash } from '../../engine/pinned-trajectory.js';
import { assertSameAsCommandLine, STILL } from '../actions.js';

export function sameResultJourneys(openPage) {
  test("the built-in drill plays by itself, to the command line's result", async (t) => {
    const page = await openPage(t);
    await page.select('.speed', '64');
    await page.waitForSelector('[role=status] .notice');
    await assertSameAsCommandLine(page, []);
  });

  test('trajectories have the hashes that are pinned for Node', async (t) => {
    const page = await openPage(t, STILL);
    const engine = await page.evaluateHandle(async () => {
      const { loadEngine } = await import(new URL('firedrill.js', location.href).href);
      return loadEngine();
    });
    assert.ok(PINNED.length > 0);
    for (const { name, text, hash } of PINNED) {
      assert.equal(await page.evaluate(trajectoryHash, engine, text), hash, name);
    }
  });
}
