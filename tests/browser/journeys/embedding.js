import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../../web/lib/index.js';
import { engine } from '../../engine/drills.js';
import { child, classroom, part, textOf } from '../element-actions.js';
import { CLASSROOM } from '../host.js';

export function embeddingJourneys(openHost) {
  test("under a strict policy, a file, a link and a child each give Node's result", async (t) => {
    const link = await createLink(CLASSROOM, 'https://example.org/');
    const page = await openHost(
      t,
      `${classroom('id="file" controls seed="2"')}
        <fire-drill id="link" controls seed="3" src="${link}"></fire-drill>
        <fire-drill id="child" controls>${child(CLASSROOM)}</fire-drill>`,
    );
    for (const [id, seed] of Object.entries({ '#file': 2, '#link': 3, '#child': 1 })) {
      await part(page, '.face:not(.idle)', id);
      await (await part(page, '.play', id)).click();
      await (await part(page, '.timeline[aria-busy=false]', id)).press('End');
      const [expected] = engine.run(CLASSROOM, { seed }).runs;
      const outcome = await textOf(page, '.outcome:not(:empty)', id);
      assert.equal(outcome, `Everyone is out in ${expected.seconds.toFixed(1)} s.`);
      assert.deepEqual(await page.evaluate(() => seen.results.at(-1)), expected);
    }
    const position = (canvas) => getComputedStyle(canvas).position;
    assert.equal(await (await part(page, 'canvas')).evaluate(position), 'absolute');
    assert.deepEqual(await page.evaluate(() => seen.violations), []);
  });
}
