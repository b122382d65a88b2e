import assert from 'node:assert/strict';
import { test } from 'node:test';
import { STILL, waitForFrames } from './actions.js';
import { PHONE, useBrowser } from './browser.js';
import { drawingJourneys } from './journeys/drawing.js';
import { locateMap, ROOM, scenarioOf, start, YARD } from './map-actions.js';

const openPage = useBrowser('chromium');

drawingJourneys(openPage);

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
