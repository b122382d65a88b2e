import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  canvasPicture,
  openExample,
  openText,
  press,
  replaceText,
  STILL,
  textOf,
  waitForFrames,
} from './actions.js';
import { bannerText, closeDialog, openDraft, pressInBar, reload, retitle } from './bar-actions.js';
import { PHONE, useBrowser } from './browser.js';
import { scenarioOf } from './map-actions.js';

const openPage = useBrowser('chromium');
const click = (page, text) => page.locator(`button::-p-text(${text})`).click();

/** A room of 300 x 200 pixels with a door at its right. A JPEG has grey paper, as a scan does. */
function dropPicture(page, { width = 400, bytes, format = 'png' } = {}) {
  return page.evaluate(
    async (width, bytes, format) => {
      const canvas = new OffscreenCanvas(width, 300);
      const context = canvas.getContext('2d');
      context.strokeRect(50, 50, 300, 200);
      context.clearRect(340, 120, 20, 60);
      if (format === 'jpeg') {
        Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#ddd' });
        context.fillRect(0, 0, width, 300);
      }
      const type = `image/${format}`;
      const blob = (await canvas.convertToBlob({ type, quality: 0.5 })).slice(0, bytes);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([blob], `plan.${format}`, { type }));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    width,
    bytes,
    format,
  );
}

/** Waits until IndexedDB holds so many pictures. */
function waitForStored(page, count) {
  return page.waitForFunction(
    async (count) => {
      const result = (request) =>
        new Promise((resolve) =>
          request.addEventListener('success', () => resolve(request.result)),
        );
      const database = await result(indexedDB.open('firedrill'));
      const stored = await result(database.transaction('pictures').objectStore('pictures').count());
      database.close();
      return stored === count;
    },
    {},
    count,
  );
}

async function assertTraced(page) {
  await click(page, 'Detect walls');
  await click(page, 'Add walls');
  await openText(page);
  const traced = await scenarioOf(page);
  assert.equal(traced.map.length, 15);
  assert.equal(traced.map[2], '..################..');
  assert.equal(traced.map[4], '..#..............#..');
  assert.equal(traced.map[7], '..#.................');
  assert.doesNotMatch(JSON.stringify(traced), /plan|picture/);
  return traced;
}

test('a picture is scaled and traced in one edit, and a bad one loses nothing', async (t) => {
  const page = await openPage(t, STILL);
  await dropPicture(page);
  const shown = await page.waitForSelector('dialog[open] canvas');
  const box = await shown.boundingBox();
  await page.keyboard.press('Enter');
  await page.waitForSelector('dialog[open] .field-error:not(:empty)');
  assert.deepEqual(await shown.boundingBox(), box);
  for (const share of [1 / 8, 7 / 8]) await page.mouse.click(box.x + share * box.width, box.y + 99);
  await page.keyboard.type('5,9 m');
  assert.equal(await textOf(page, 'dialog output'), 'This makes the picture 7.9 × 5.9 m.');
  await page.keyboard.press('Enter');
  assert.match(await textOf(page, '[aria-current=step]'), /Walls/);
  assert.equal(await page.$('.notice.error'), null);
  const traced = await assertTraced(page);
  await click(page, 'Exits');
  await page.waitForSelector('[aria-label=Exit][aria-pressed=true]');
  await pressInBar(page, 'Share');
  await page.waitForSelector('dialog strong::-p-text(picture under the plan is left out)');
  await closeDialog(page);

  await click(page, 'Set scale');
  assert.equal(await textOf(page, 'dialog label'), 'Marked length in metres');
  assert.equal(await page.$eval('dialog input', ({ value }) => value), '5.9');
  await replaceText(page, 'dialog input', '11.8');
  await page.waitForSelector('.picture-card ::-p-text(What you drew has kept its size)');
  const { map } = await scenarioOf(page);
  assert.deepEqual([map.length, map[2]], [30, traced.map[2].padEnd(40, '.')]);
  await press(page, 'Undo');

  await dropPicture(page, { bytes: 200 });
  assert.match(await bannerText(page), /plan.png was not opened: The picture is damaged/);
  await dropPicture(page, { width: 16_001 });
  // A selector is not tried again when only the banner's text changes.
  await page.waitForFunction(() => document.body.textContent.includes('16001 × 300 pixels'));
  assert.deepEqual(await scenarioOf(page), traced);
  await press(page, 'Undo');
  assert.deepEqual((await scenarioOf(page)).map, Array(15).fill('.'.repeat(20)));
  const withPicture = await canvasPicture(page);
  await click(page, 'Remove');
  assert.notEqual(await canvasPicture(page), withPicture);
  await waitForStored(page, 0);
  await press(page, 'Undo');
  await waitForStored(page, 1);
  await page.waitForSelector('.picture-card [type=range]');
  await waitForFrames(page, 2);
  assert.equal(await canvasPicture(page), withPicture);
  await click(page, 'Set scale');
  assert.equal(await textOf(page, 'dialog output'), 'This makes the picture 7.9 × 5.9 m.');
});

test('neither the Picture card nor the steps cover the plan that is being traced', async (t) => {
  for (const viewport of [PHONE, { width: 1024, height: 768 }]) {
    const page = await openPage(t, { ...STILL, viewport });
    await dropPicture(page);
    await replaceText(page, 'dialog .number-input', '8');
    await click(page, 'Detect walls');
    await page.waitForSelector('.picture-card output');
    const [steps, plan, card] = await Promise.all(
      ['.tracing-steps', '.plan', '.picture-card'].map(async (part) =>
        (await page.$(part)).boundingBox(),
      ),
    );
    assert.ok(steps.y + steps.height <= plan.y + 1 && plan.y + plan.height <= card.y + 1);
    assert.ok(plan.height >= 280);
  }
});

test('a JPEG is kept with its draft, and goes when that is deleted', async (t) => {
  const page = await openPage(t, STILL);
  await dropPicture(page, { format: 'jpeg' });
  await replaceText(page, 'dialog .number-input', '7.9');
  await replaceText(page, '[aria-label="Metres right"]', '0.01');
  await retitle(page, 'Scan');
  await waitForStored(page, 1);
  await reload(page);
  await assertTraced(page);
  assert.equal(await page.$eval('[aria-label="Metres right"]', ({ value }) => value), '0.01');

  await openExample(page, 'classroom');
  assert.equal(await page.$('.picture-card'), null);
  await openDraft(page, 'Scan');
  await page.waitForSelector('.picture-card [type=range]');
  await pressInBar(page, 'Open');
  await press(page, 'Delete Scan');
  await page.locator('.danger').click();
  await waitForStored(page, 0);
  await closeDialog(page);

  // An edit makes the plan on screen a new draft, with its picture.
  await retitle(page, 'Again');
  await waitForStored(page, 1);
  await pressInBar(page, 'Open');
  assert.match(await textOf(page, '.draft'), /^Againplan\.jpeg/);
  await page.evaluate(() => void indexedDB.deleteDatabase('firedrill'));
  await reload(page);
  assert.match(await textOf(page, '.picture-card'), /no longer has the picture/);
});
