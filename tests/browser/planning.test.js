import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../web/lib/links.js';
import { assertAccessible } from './accessibility.js';
import {
  chord,
  press,
  replaceText,
  STILL,
  textOf,
  typeInto,
  waitForText,
  waitForWords,
} from './actions.js';
import { PHONE, useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

/** The script sends the class to the far corner, although it starts beside the exit. */
const DETOUR = {
  map: [
    '####################',
    '#.DD...............#',
    'E.L................#',
    '#.DD...............#',
    '####################',
  ],
  goals: ['gather 18 1', 'exit'],
};

const click = (page, text) => page.locator(`button::-p-text(${text})`).click();

const submit = (page, text) => typeInto(page, '.planning form input', text);

test('the page plans, accepts, undoes, and saves a report', async (t) => {
  const { hash } = new URL(await createLink(JSON.stringify(DETOUR), openPage.site));
  const page = await openPage(t, { ...STILL, address: hash });
  await page.click('.side-panel textarea');
  await page.waitForSelector('.cm-content');
  const script = await textOf(page, '.cm-content');
  assert.match(script, /gather 18 1/);

  await click(page, 'Find a better plan');
  await page.waitForSelector('.plans caption::-p-text(The usual strategies)');
  await submit(page, 'many');
  await page.waitForSelector('.planning [role=alert]::-p-text(must be a number)');
  await submit(page, '400');
  await page.waitForSelector('.verdict[data-improved=true]');
  assert.match(await textOf(page, '.advice dd'), /\w+ \w+/);
  await assertAccessible(page, 'dialog');

  await page.select('[aria-label="Speed of both"]', '16');
  await press(page, 'Play both');
  await page.waitForSelector('[aria-label="Play both"]');
  const [before, after] = await page.$$eval('.side-by-side span', (spans) =>
    spans.map(({ textContent }) => Number(textContent.match(/out in ([\d.]+) s/)[1])),
  );
  assert.ok(after < before, `${after} s against ${before} s`);

  await click(page, 'Accept');
  await page.waitForFunction(
    () => !document.querySelector('.cm-content').textContent.includes('gather 18 1'),
  );
  await chord(page, 'Control', 'z');
  await waitForText(page, '.cm-content', script);

  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.saved = fetch(this.href).then((response) => response.text());
    };
  });
  await page.click('button[title=Save]');
  await page.click('.menu-item::-p-text(Report)');
  const delay = 'dialog input[aria-label="Start delay (s)"]';
  await page.waitForSelector(delay);
  await replaceText(page, delay, '40 to 60');
  await submit(page, '137');
  await page.waitForSelector('dialog ::-p-text(Mend the start delay first)');
  assert.equal(await page.$eval(delay, ({ value }) => value), '40 to 60');
  assert.equal(await page.evaluate(() => 'saved' in window), false);

  await replaceText(page, delay, '45 seconds');
  await click(page, 'Save the report');
  const report = await (await page.waitForFunction(() => window.saved)).jsonValue();
  assert.match(report, /\b137(\.0)?\ss/);
  // As many drills as the Results tab runs.
  assert.match(report, /met in all 500 drills.*set off 45\ss after/s);
});

test('the planner takes a budget of 2,000, and ends with its verdict and Accept in view', async (t) => {
  const address = await createLink(JSON.stringify(DETOUR));
  const page = await openPage(t, { ...STILL, viewport: PHONE, address });
  const isInView = (selector) =>
    page.$eval(selector, (element) => {
      const { left, top, bottom } = element.getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) =>
        element.contains(document.elementFromPoint(left + 20, y)),
      );
    });
  await click(page, 'Find a better plan');
  await submit(page, '5');
  await waitForWords(
    page,
    '.planning [role=alert]',
    'The budget must be a whole number, 200 or more',
  );
  const away = '.planning [aria-label^="Most seconds away"]';
  await typeInto(page, away, '-1');
  await waitForWords(page, '.planning [role=alert]', 'The most seconds away must be 0 or more');
  await typeInto(page, away, '5.0 s');

  await submit(page, '2,000');
  await page.waitForSelector('.acceptance');
  assert.equal(await page.$eval('.planning form input', ({ value }) => value), '2000');
  assert.match(await textOf(page, '.verdict'), /Finished after [12],\d{3} drills/);
  assert.deepEqual(
    [await isInView('.verdict'), await isInView('.acceptance button')],
    [true, true],
  );

  await page.locator('.plans tr:last-child input').click();
  assert.ok(await isInView('.acceptance button'));
});

test('the verdict points to the warnings, which it has scrolled away from', async (t) => {
  const address = await createLink(JSON.stringify({ ...DETOUR, params: { stairUp: 1 } }), '');
  const page = await openPage(t, { ...STILL, address });
  await click(page, 'Find a better plan');
  await page.waitForSelector('.planning .caution::-p-text(reaches nobody)');
  await submit(page, '400');
  assert.match(await textOf(page, '.verdict .caution'), /Read the scenario’s warnings/);
});
