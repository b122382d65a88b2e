import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canvasPicture, chord, openText, STILL, skipToEnd, waitForFrames } from './actions.js';
import { bannerText, recentDrafts, reload, retitle, titleOf } from './bar-actions.js';
import { useBrowser } from './browser.js';
import { scenarioOf } from './map-actions.js';

const openPage = useBrowser('chromium');
const click = (page, text) => page.locator(`button::-p-text(${text})`).click();

/** A room of 300 x 200 pixels with a door at its right. */
function dropPicture(page, { width = 400, bytes } = {}) {
  return page.evaluate(
    async (width, bytes) => {
      const canvas = new OffscreenCanvas(width, 300);
      const context = canvas.getContext('2d');
      context.strokeRect(50, 50, 300, 200);
      context.clearRect(340, 120, 20, 60);
      const dataTransfer = new DataTransfer();
      const blob = (await canvas.convertToBlob()).slice(0, bytes);
      dataTransfer.items.add(new File([blob], 'plan.png', { type: 'image/png' }));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    width,
    bytes,
  );
}

test('a picture is scaled and traced in one edit, and a bad one loses nothing', async (t) => {
  const page = await openPage(t, STILL);
  await openText(page);
  await dropPicture(page);
  const box = await (await page.waitForSelector('dialog[open] canvas')).boundingBox();
  for (const share of [1 / 8, 7 / 8]) await page.mouse.click(box.x + share * box.width, box.y + 99);
  await page.type('dialog .number-input', '5,9\n');
  await click(page, 'Start a new plan');
  await click(page, 'Detect walls');
  await click(page, 'Add walls');
  await waitForFrames(page, 2);
  const traced = await scenarioOf(page);
  assert.equal(traced.map.length, 15);
  assert.equal(traced.map[2], '..################..');
  assert.equal(traced.map[4], '..#..............#..');
  assert.equal(traced.map[7], '..#.................');
  assert.doesNotMatch(JSON.stringify(traced), /png|picture/);

  await dropPicture(page, { bytes: 200 });
  assert.match(await bannerText(page), /plan.png was not opened: The picture is damaged/);
  await dropPicture(page, { width: 16_001 });
  await page.waitForSelector('.banner ::-p-text(16001 × 300 pixels)');
  assert.deepEqual(await scenarioOf(page), traced);
  await chord(page, 'Control', 'z');
  await waitForFrames(page, 2);
  assert.deepEqual((await scenarioOf(page)).map, Array(15).fill('.'.repeat(20)));
  const withPicture = await canvasPicture(page);
  await click(page, 'Remove');
  assert.notEqual(await canvasPicture(page), withPicture);
});

test('a full engine memory is an error, after which the page works and the draft is safe', async (t) => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() => {
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = async (...args) => {
        const instance = await instantiate(...args);
        window.wasm ??= instance.exports;
        return instance;
      };
    });
  const page = await openPage(t, { ...STILL, prepare });
  await retitle(page, 'Before');
  await page.waitForSelector('.timeline[aria-busy=false]');
  const blocks = await page.evaluate(() => {
    const blocks = [];
    for (let size = 2 ** 28; size >= 8; size /= 2) {
      for (let at = wasm.malloc(size); at; at = wasm.malloc(size)) blocks.push(at);
    }
    return blocks;
  });
  await retitle(page, 'After');
  await page.waitForSelector('.notice.error ::-p-text(ran out of memory)');
  await page.evaluate((blocks) => blocks.map((at) => wasm.free(at)), blocks);
  assert.equal((await recentDrafts(page)).length, 1);
  await chord(page, 'Control', 'z');
  await skipToEnd(page);
  await chord(page, 'Control', 'y');
  await reload(page);
  assert.equal(await titleOf(page), 'After');
});
