import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLink } from '../../web/lib/links.js';
import { firedrill } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import { enter, openTab, paste, replaceText, STILL, skipToEnd, textOf } from './actions.js';
import { PHONE, useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

function summaryOf(...args) {
  return JSON.parse(firedrill(['run', '--json', '--runs', '500', ...args]).stdout).summary;
}

async function answerAfter(page, key, value) {
  if (key) {
    await openTab(page, 'Settings');
    await enter(page, key, value);
  }
  await openTab(page, 'Results');
  await page.waitForSelector('.ensemble[aria-busy=false] .chart svg');
  return textOf(page, '.ensemble-words');
}

/** The text of the file that a button saves. */
function saved(page, label) {
  return page.$eval(`[aria-label="${label}"]`, (button) => {
    HTMLAnchorElement.prototype.click = () => {};
    return new Promise((resolve) => {
      URL.createObjectURL = (blob) => resolve(blob.text());
      button.click();
    });
  });
}

async function assertCharts(page, count) {
  await page.$$eval('.ensemble details:not([open]) > summary', (folds) => {
    for (const fold of folds) fold.click();
  });
  await page.waitForFunction(
    (count) => document.querySelectorAll('.chart-drawing > svg').length === count,
    {},
    count,
  );
  assert.equal(await page.$eval('.tab-panel', (e) => e.scrollWidth - e.clientWidth), 0);
  await assertAccessible(page, '.ensemble');
}

test('the live answer, on a phone', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: PHONE });
  const { seconds } = summaryOf();

  await t.test('agrees with the command line', async () => {
    const [p50, p95] = [seconds.p50.toFixed(1), seconds.p95.toFixed(1)];
    assert.equal(
      await answerAfter(page),
      `Everyone is out within ${p50}\u00a0s in half of the drills, and within ${p95}\u00a0s in 95 of 100.`,
    );
  });

  await t.test('has ten charts for a class, which fit and are accessible', () =>
    assertCharts(page, 10),
  );

  await t.test('saves the histogram, and replays a drill of its slowest bar', async () => {
    const svg = await saved(page, 'Save as SVG: Time until everyone is out');
    assert.match(svg, /^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg".*Time \(s\)/s);
    const csv = await saved(page, 'Save as CSV: Time until everyone is out');
    const [header, ...bars] = csv
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    assert.deepEqual(header, ['fromSeconds', 'toSeconds', 'drills', 'seed']);
    assert.equal(
      bars.reduce((sum, bar) => sum + Number(bar[2]), 0),
      500,
    );

    await page.click('.targets rect:last-child');
    assert.ok(await page.$('.ensemble[aria-busy=false]'), 'the answer stands');
    await skipToEnd(page);
    const replayed = Number.parseFloat(await textOf(page, 'dt::-p-text(Last exit) + dd'));
    const [from, to] = bars.at(-1).map(Number);
    assert.ok(from < replayed && replayed < to, `${replayed} s is not in ${from} to ${to}`);
  });

  await t.test('gives the difference from a pinned result', async () => {
    await page.click('button::-p-text(Pin this result)');
    await answerAfter(page, 'params-kS', '2');
    const change = summaryOf('--set', 'kS=2').seconds.mean - seconds.mean;
    const [, size, way] = (await textOf(page, '.difference')).match(
      /is ([\d.]+)\ss (faster|slower) than .* interval/,
    );
    assert.equal(way, change < 0 ? 'faster' : 'slower');
    assert.equal(size, Math.abs(change).toFixed(size.split('.')[1].length));
  });

  await t.test("adds a chart of manoeuvres under Šutý's rules", async () => {
    await openTab(page, 'Settings');
    await page.select('#setting-preset', 'suty-2023');
    await answerAfter(page);
    await assertCharts(page, 11);
    assert.ok(await page.$('[aria-label="Save as SVG: Manoeuvres by distance"]'));
  });

  await t.test('counts unfinished drills as failures', async () => {
    assert.equal(
      await answerAfter(page, 'params-maxSteps', '5'),
      '500 of 500 drills failed: 23 people were left inside.',
    );
    assert.match(
      await textOf(page, '.difference'),
      /^This result fails more often than the pinned one/,
    );
    assert.equal(await page.$('.targets'), null);
  });
});

test('the start delay and the time limit stand beside the answer', async (t) => {
  const address = await createLink(JSON.stringify({ map: ['A...E'] }), '');
  const page = await openPage(t, { ...STILL, address });
  const says = (selector, words) => page.waitForSelector(`${selector} ::-p-text(${words})`);
  const typedIn = (selector) => page.$eval(selector, ({ value }) => value);
  await answerAfter(page);

  await replaceText(page, '.limit input', '0:20');
  await says('.limit', 'met in all 500 drills, if everyone sets off at the alarm');
  await replaceText(page, '.start-delay input', '-1');
  await page.waitForSelector('.start-delay [role=alert]');

  // Without Enter: the click must both take the delay and open the dialog.
  await page.click('.start-delay input', { count: 3 });
  await paste(page, '30');
  await page.click('.ensemble-actions [aria-haspopup]', { delay: 50 });
  await says('dialog', 'set off 30\u00a0s after the alarm');
  assert.equal(await typedIn('dialog form input'), '0:20');
  await page.keyboard.press('Escape');
  await says('.limit', 'missed in 500 of 500 drills');

  await page.reload();
  await page.waitForSelector('canvas');
  await answerAfter(page);
  assert.equal(await typedIn('.limit input'), '0:20');

  await page.click('.top-bar [title=New]');
  await says('.tab-panel', 'Add people');
  assert.equal(await page.$('.tab-panel :is(.chart, .outcome)'), null);
});
