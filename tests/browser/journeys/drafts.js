import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press, STILL, textOf, waitForText } from '../actions.js';
import {
  closeDialog,
  dropFile,
  fixture,
  fragmentOf,
  pressInBar,
  recentDrafts,
  reload,
  retitle,
  titleOf,
  waitForTitle,
} from '../bar-actions.js';

/** Waits until so many thumbnails are drawn. */
async function thumbnails(page, count) {
  const drawn = await page.waitForFunction(
    (count) => {
      const painted = [...document.querySelectorAll('.draft canvas')].filter((canvas) =>
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
      );
      return painted.length === count && painted.map((canvas) => canvas.toDataURL());
    },
    {},
    count,
  );
  return drawn.jsonValue();
}

export function draftJourneys(openPage) {
  test('the open draft, once deleted, is not called saved, and its work stays', async (t) => {
    const page = await openPage(t, STILL);
    await retitle(page, 'Older');
    await pressInBar(page, 'New');
    await retitle(page, 'Mine');
    await pressInBar(page, 'Open');
    await press(page, 'Delete Mine');
    await page.locator('.danger').click();
    await waitForText(page, '.save-state', 'Not saved');
    await reload(page);
    assert.equal(await titleOf(page), 'Mine');
    assert.deepEqual(await recentDrafts(page), ['Older']);
    await retitle(page, 'Mine again');
    assert.equal(await textOf(page, '.save-state'), 'Saved in this browser');
    assert.deepEqual(await recentDrafts(page), ['Mine again', 'Older']);
  });

  test('Back and Forward lead between a draft and a link, edited or not', async (t) => {
    const page = await openPage(t, STILL);
    const [{ link, scenario }] = fixture('links');
    async function go(steps, title) {
      await page.evaluate((steps) => history.go(steps), steps);
      await waitForTitle(page, title);
    }
    await retitle(page, 'Mine');
    await page.evaluate((hash) => location.assign(hash), fragmentOf(link));
    await waitForTitle(page, scenario.title);
    await go(-1, 'Mine');
    await go(1, scenario.title);
    await retitle(page, 'Theirs');
    await go(-1, 'Mine');
    await reload(page);
    assert.equal(await titleOf(page), 'Mine');
    await go(1, 'Theirs');
    assert.deepEqual(await recentDrafts(page), ['Theirs', 'Mine']);
  });

  test("drafts differ by thumbnail and file's name, and the browser is asked to keep them", async (t) => {
    const page = await openPage(t, STILL);
    const [{ key, record }] = fixture('drafts');
    const paintWall = async () => {
      await page.keyboard.press('1');
      await page.click('.editor-layer');
      await page.waitForSelector('.save-state');
    };
    await dropFile(page, 'east wing.txt', '#######\n#A....#\n#.....E\n#.....#\n#######');
    await waitForTitle(page, '');
    await reload(page);
    await page.evaluate(
      (key, record) => {
        localStorage.setItem(key, JSON.stringify({ ...record, savedAt: 1 }));
        window.requests = 0;
        navigator.storage.persist = async () => ++window.requests > 0;
      },
      key,
      record,
    );
    await paintWall();
    await dropFile(page, 'hall.json', '{"title":"Hall","map":["A...","....","...E"]}');
    await waitForTitle(page, 'Hall');
    await retitle(page, 'Great hall');
    assert.equal(await page.evaluate(() => window.requests), 1);

    await pressInBar(page, 'Open');
    assert.equal(new Set(await thumbnails(page, 3)).size, 3);
    assert.match(await textOf(page, '.draft .hint'), /^hall\.json · .* · open now$/);
    assert.match(await textOf(page, '.drafts-note'), /private window deletes.*Safari/);
    await closeDialog(page);
    assert.deepEqual(await recentDrafts(page), ['Great hall', 'east wing.txt', record.title]);
  });
}
