// The page says what would make an answer mislead, beside that answer.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../web/lib/links.js';
import { openTab, paste, replaceText, STILL, skipToEnd, textOf } from './actions.js';
import { useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

async function open(t, scenario) {
  const address = await createLink(JSON.stringify(scenario), '');
  const page = await openPage(t, { ...STILL, address });
  await openTab(page, 'Results');
  const says = (selector, words) => page.waitForSelector(`${selector} ::-p-text(${words})`);
  return { page, says };
}

test('a start delay that reaches nobody is said, and can be applied to everyone', async (t) => {
  const { page, says } = await open(t, {
    map: ['DL....E', '.......'],
    classes: [{ teacher: [1, 1], params: { delay: 2, speed: 0.9 } }],
    crowds: [{ count: 1, params: { delay: 4 } }],
  });
  await replaceText(page, '.start-delay input', '60');
  await says('.ensemble', 'reaches nobody');

  await openTab(page, 'Settings');
  await says('#setting-params-delay-notes', 'reaches nobody');

  await openTab(page, 'Study');
  await page.waitForSelector('.study form');
  await page.select('[aria-label="Parameter 1"]', 'delay');
  await page.locator('.study button::-p-text(Run the study)').click();
  await says('.study', 'reaches nobody');

  await openTab(page, 'Results');
  // Without Enter: the click must take what is typed.
  await (await page.waitForSelector('.start-delay input')).click({ count: 3 });
  await paste(page, '90');
  await page.click('button::-p-text(Apply to everyone)', { delay: 50 });
  await says('.start-delay', 'set off 90\u00a0s after the alarm');
  await says('.ensemble-words', 'Everyone is out within 9');
  assert.equal(await page.$('.ensemble .caution'), null);
});

test('people in a closed area make the answer no pass', async (t) => {
  const { page, says } = await open(t, {
    map: ['A....E'],
    params: { delay: 20 },
    closures: [{ at: 10, area: [0, 0, 2, 0] }],
  });
  await says('.ensemble-words.failed', 'No pass in');
  await replaceText(page, '.limit input', '100');
  await says('.limit', 'missed in');
  await skipToEnd(page);
  await says('.notices .error', 'No pass: 1 person was in a closed area');
});

test('a study says where people were in a closed area, in the labels of the page', async (t) => {
  const closures = [{ at: 10, area: [2, 0, 3, 0] }];
  const { page, says } = await open(t, { map: ['A....E'], closures });
  await openTab(page, 'Study');
  await replaceText(page, '.study-factor input', '1; 0.1');
  await says('.study .caution', 'closed area, first with "Walking speed" at 0.1');
  await says('.study .chart', 'Mean time (s) by Walking speed');
  await says('.study .chart svg', 'Walking speed (m/s)');
});

test("a paper's seconds are said to be nominal, and a gate's chart is no flow", async (t) => {
  const gates = [{ name: 'door', from: [2, 0], to: [2, 0] }];
  const { page } = await open(t, { preset: 'suty-2023', map: ['AA...E'], gates });
  assert.match(await textOf(page, '.ensemble .caution'), /seconds and metres are nominal/);
  await page.waitForSelector('.ensemble[aria-busy=false] .chart svg');
  await page.locator('.ensemble summary ::-p-text(Flow and headways)').click();
  await page.waitForSelector('[aria-label="Save as SVG: People on each gate"]');
});
