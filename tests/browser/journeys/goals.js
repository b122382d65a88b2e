import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press, STILL, textOf, waitForText } from '../actions.js';
import { complete, selectAllInEditor, waitForLines } from '../code-actions.js';

export function goalJourneys(openPage) {
  test('goals are written with completion, mended and run', async (t) => {
    const page = await openPage(t, STILL);
    await selectAllInEditor(page);
    await complete(page, 'ga', 'gather', 'Enter');
    await complete(page, 'do', 'door', 'Tab');
    await complete(page, ' b', 'back', 'Enter');
    await page.keyboard.type('\n# then\ngaurd corner\nexit outside');
    await waitForLines(page, ['gather door back', '# then', 'gaurd corner', 'exit outside']);
    await waitForText(page, '.cm-lintRange-error', 'gaurd');
    assert.match(await textOf(page, '.faults'), /Did you mean "guard"/);

    await page.click('.faults button');
    await page.keyboard.type('guard');
    await waitForText(page, '[role=alert]', '');
    assert.equal(await page.$('.cm-lintRange'), null);
    assert.equal(await textOf(page, '[data-goal="2"]'), 'guard corner');

    await page.select('.speed', '64');
    await page.waitForSelector('.timeline[aria-busy=false]');
    await (await page.$('.timeline')).press('Home');
    await waitForText(page, '[data-goal][aria-current]', 'gather door back');
    await press(page, 'Play');
    await page.waitForSelector('[role=status] .success');
    await page.waitForSelector('[data-goal="3"][data-done]');
  });
}
