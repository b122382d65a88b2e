// The page speaks in its own words, and takes back what it has printed.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../web/lib/links.js';
import { openTab, openText, STILL, textOf, typeInto, waitForWords } from './actions.js';
import { PHONE, useBrowser } from './browser.js';
import { selectAllInEditor } from './code-actions.js';

const openPage = useBrowser('chromium');
const CLASS = { title: 'Owls', map: ['DD......', 'DL.....E'], params: { leash: 1 } };
const linkTo = (scenario) => createLink(JSON.stringify(scenario));

test('the list of presets says what each would do, before any is chosen', async (t) => {
  const page = await openPage(t, { ...STILL, address: await linkTo(CLASS) });
  await openTab(page, 'Settings');
  await page.click('#setting-seed');
  await page.keyboard.press('Tab');
  assert.deepEqual(
    await page.$$eval('#setting-preset option', (all) =>
      all.map((one) => [one.text, one.disabled]),
    ),
    [
      ['preschool', false],
      ['adults', false],
      ['design', false],
      ['suty-2023 – removes Length of the line', false],
      ['hotlib-2023 – not with a teacher', true],
      ['hrabak-2013 – not with a teacher', true],
      ['evac-sim – not with a teacher', true],
    ],
  );
  await page.keyboard.press('End');
  await waitForWords(page, '.dropped', 'cannot use them: Length of the line.');
  assert.equal(await page.$eval('#setting-preset', ({ value }) => value), 'suty-2023');
  assert.equal(await page.$('.notice.error'), null);
});

test('a message has labels on the plan, and keys and symbols in the Text tab', async (t) => {
  const address = await linkTo({ map: CLASS.map, preset: 'evac-sim' });
  const page = await openPage(t, { ...STILL, address });
  assert.equal(
    await textOf(page, '.notice.error p'),
    'A teacher cannot be combined with the preset evac-sim. ' +
      'Use the preset preschool, or draw an adult in her place.',
  );
  await openText(page);
  await waitForWords(page, '.scenario-text', 'with choice=cheapest');
  await waitForWords(page, '.scenario-text', 'an A for each L');

  await openTab(page, 'Settings');
  await page.select('#setting-preset', 'preschool');
  await typeInto(page, '#setting-params-kS', '-4');
  await waitForWords(page, '.notice.error', 'Pull of the way: it must be a number from 0 to 100');
});

test('what the page prints can be typed back, on a phone', async (t) => {
  const address = `${await linkTo(CLASS)}>`;
  const page = await openPage(t, { ...STILL, viewport: PHONE, address });
  const shownIn = (selector) => page.$eval(selector, ({ value }) => value);
  assert.equal(await shownIn('.title'), 'Owls');

  await selectAllInEditor(page);
  await page.keyboard.type('gather (5, 1) wait 2.0 s\nexit');
  await waitForWords(page, '.current-goal', '(5, 1)');
  await page.waitForSelector('.notice.error', { hidden: true });
  assert.equal((await page.$$('.cm-line')).length, 2);

  await openTab(page, 'Settings');
  for (const [key, typed, shown] of [
    ['seed', '12,345', '12345'],
    ['params-maxSteps', '20,000 steps', '20000'],
    ['params-speed', '0,9 m/s', '0.9'],
    ['params-delay', '1:30', '90'],
  ]) {
    await typeInto(page, `#setting-${key}`, typed);
    assert.equal(await shownIn(`#setting-${key}`), shown);
  }

  await openTab(page, 'Results');
  await typeInto(page, '.start-delay input', '1.30');
  await waitForWords(page, '.start-delay [role=alert]', 'reads as 1.3 s. For 1:30, type 90.');
  await typeInto(page, '.limit input', '2.30');
  await waitForWords(page, '.limit .field-error', 'reads as 2.3 s. For 2:30, type 150.');
  await typeInto(page, '.limit input', '150');
  await waitForWords(page, '.limit', 'The limit of 150 s was met');
});
