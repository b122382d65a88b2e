import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press, STILL, waitForFrames } from './actions.js';
import { PHONE, useBrowser } from './browser.js';
import { enterScenario } from './code-actions.js';
import { drawingJourneys } from './journeys/drawing.js';
import { locateMap, ROOM, scenarioOf, start, YARD } from './map-actions.js';

const openPage = useBrowser('chromium');

drawingJourneys(openPage);

test('only the tools that the rules take are offered, and all fit a low window', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: { width: 1366, height: 660 } });
  const offered = () =>
    page.$$eval('.toolbar button, .brushes button', (buttons) =>
      buttons
        .map(({ ariaLabel }) => ariaLabel)
        .filter((label) => /^(Door|Stairs|Teacher)/.test(label)),
    );
  assert.deepEqual(await offered(), ['Door', 'Stairs', 'Teacher']);
  await page.keyboard.press('u');
  assert.equal(await page.$eval('.toolbar [aria-pressed=true]', (it) => it.ariaLabel), 'Select');

  await enterScenario(page, JSON.stringify({ ...YARD, doorways: [[14, 0]] }));
  await press(page, 'Doorway');
  assert.ok(await page.$eval('.toolbar', (bar) => bar.scrollHeight <= bar.clientHeight));
  await enterScenario(page, JSON.stringify({ ...YARD, preset: 'hrabak-2013' }));
  assert.deepEqual(await offered(), ['Door']);
});

test('on a phone one finger draws, and two zoom without drawing', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: PHONE });
  const at = await start(page, YARD);
  await page.tap('[aria-label=Room]');
  const finger = await page.touchscreen.touchStart(...at(1, 7));
  await finger.move(...at(7, 1));
  await finger.end();
  await waitForFrames(page, 2);
  const drawn = await scenarioOf(page);
  assert.deepEqual(drawn.map.slice(2, 4), ROOM);

  const thumb = await page.touchscreen.touchStart(...at(2, 4));
  const index = await page.touchscreen.touchStart(...at(14, 4));
  await thumb.move(...at(5, 4));
  await index.move(...at(11, 4));
  await index.end();
  await thumb.end();
  assert.ok(Math.abs((await locateMap(page)).scale / at.scale - 0.5) < 0.05);
  assert.deepEqual(await scenarioOf(page), drawn);
});
