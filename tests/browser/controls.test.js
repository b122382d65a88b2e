import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible } from './accessibility.js';
import {
  assertSameAsCommandLine,
  canvasPicture,
  enter,
  openExample,
  openTab,
  press,
  STILL,
  skipToEnd,
  textOf,
  waitForClock,
  waitForFrames,
  waitForText,
} from './actions.js';
import { PHONE, useBrowser } from './browser.js';
import { sameResultJourneys } from './journeys/same-result.js';

const openPage = useBrowser('chromium');

sameResultJourneys(openPage);

test('under reduced motion the drill waits for Play, and Pause stops it', async (t) => {
  const page = await openPage(t, STILL);
  await waitForFrames(page, 2);
  const start = await canvasPicture(page);
  await waitForFrames(page, 5);
  assert.ok((await canvasPicture(page)) === start, 'it moved before Play');

  await press(page, 'Play');
  await page.waitForFunction(() => document.querySelector('.timeline').valueAsNumber > 0);
  await press(page, 'Pause');
  await page.waitForSelector('[aria-label=Play]');
  const paused = await canvasPicture(page);
  assert.ok(paused !== start, 'nobody moved');
  await waitForFrames(page, 5);
  assert.ok((await canvasPicture(page)) === paused, 'it moved after Pause');
});

test('buttons and keys move through the drill, and the clock and the goals follow', async (t) => {
  const page = await openPage(t, STILL);
  await press(page, 'Step forward');
  await waitForClock(page, '0:00.3');
  const firstStep = await canvasPicture(page);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await waitForClock(page, '0:01.0');

  await press(page, 'Step back');
  await page.keyboard.press('ArrowLeft');
  await waitForClock(page, '0:00.3');
  assert.ok((await canvasPicture(page)) === firstStep, 'the step looks different the second time');
  await press(page, 'Restart');
  await waitForClock(page, '0:00.0');

  assert.equal(await textOf(page, '[data-goal][aria-current]'), 'gather door front');
  await skipToEnd(page);
  assert.equal(await page.$$eval('[data-goal][data-done]', (goals) => goals.length), 4);
});

test('an example, a seed and parameters mean what they do on the command line', async (t) => {
  const page = await openPage(t, STILL);
  await openExample(page, 'suty-2023/map23');
  await openTab(page, 'Settings');
  await enter(page, 'seed', '7');
  await enter(page, 'params-kS', '4,5');
  await page.click('#setting-params-pairs');
  await page.select('#setting-params-startMode', 'back');
  await skipToEnd(page);
  const sets = ['kS=4.5', 'pairs=false', 'startMode=back'].flatMap((each) => ['--set', each]);
  await assertSameAsCommandLine(page, ['suty-2023/map23', '--seed', '7', ...sets]);
});

test("a bad value gets the engine's error at its field, and Reset mends it", async (t) => {
  const page = await openPage(t, STILL);
  await openTab(page, 'Settings');
  await enter(page, 'params-kS', '-1');
  await page.waitForSelector('#setting-params-kS[aria-invalid=true]');
  assert.match(await textOf(page, '.field-error'), /from 0 to 100, not -1/);
  assert.match(await textOf(page, '[role=alert]'), /^Pull of the way.*starts once this is mended/);

  await page.click('.field:has(#setting-params-kS) [aria-label^=Reset]');
  await waitForText(page, '[role=alert]', '');
  await skipToEnd(page);
  await assertSameAsCommandLine(page, []);
});

test('a drill that stalls is shown as a failure, with who is left inside', async (t) => {
  const page = await openPage(t, STILL);
  await openTab(page, 'Settings');
  await enter(page, 'params-maxSteps', '5');
  await skipToEnd(page);
  assert.equal(await textOf(page, '[role=status] .error'), 'Stalled, with 23 people still inside.');
  await openTab(page, 'Results');
  assert.equal(await page.$$eval('.table:last-of-type tbody tr', (rows) => rows.length), 23);
});

test('the theme follows the system until one is chosen, which outlasts a reload', async (t) => {
  const page = await openPage(t, { media: { ...STILL.media, 'prefers-color-scheme': 'dark' } });
  const paperIsDark = async () => {
    await waitForFrames(page, 2);
    return page.$eval('canvas', (c) => c.getContext('2d').getImageData(0, 0, 1, 1).data[0] < 128);
  };
  assert.equal(await paperIsDark(), true);
  await press(page, 'Light theme');
  assert.equal(await paperIsDark(), false);
  await page.reload();
  await page.waitForSelector('[aria-label="Dark theme"]');
  assert.equal(await paperIsDark(), false);
});

test('on a phone each tab fits the width and has no serious axe-core finding', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: PHONE });
  for (const tab of ['Goals', 'Settings', 'Results']) {
    await openTab(page, tab);
    const tooWide = await page.$$eval(
      'body *',
      (all, width) =>
        all.filter((each) => each.getBoundingClientRect().right > width).map((e) => e.outerHTML),
      PHONE.width,
    );
    assert.deepEqual(tooWide, [], tab);
    await assertAccessible(page, tab === 'Goals' ? undefined : '.side-panel');
  }
});
