import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratchFolder } from '../cli/command.js';
import { box, dxf } from '../drawings/samples.js';
import { pressInBar } from './bar-actions.js';
import { useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

test('a drawing opens from the layers that are ticked, with its notes', async (t) => {
  const plan = dxf([box('Zdi', 0, 0, 8, 5), box('Furniture', 1, 1, 2, 2)]);
  const path = join(scratchFolder(t, { plan }), 'plan');
  const page = await openPage(t);
  await pressInBar(page, 'Open');
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('dialog .filled')]);
  await chooser.accept([path]);
  await page.locator('.drawing [value=Zdi]').click();
  await page.click('.drawing .filled');
  const notes = await page.waitForSelector('.drawing ul');
  assert.match(await notes.evaluate((list) => list.textContent), /no people yet.*no exit yet/);
});
