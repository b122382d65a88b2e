import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine } from '../engine/drills.js';
import { assertAccessible } from './accessibility.js';
import {
  chord,
  openExample,
  openText,
  press,
  STILL,
  skipToEnd,
  textOf,
  waitForText,
} from './actions.js';
import {
  bannerText,
  closeDialog,
  fixture,
  openDraft,
  pressInBar,
  recentDrafts,
  reload,
  retitle,
  titleOf,
  waitForTitle,
} from './bar-actions.js';
import { DESKTOP, useBrowser } from './browser.js';
import { draftJourneys } from './journeys/drafts.js';

const openPage = useBrowser('chromium');

draftJourneys(openPage);

const storedTexts = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith('firedrill.draft.'))
      .map(([, record]) => JSON.parse(record).text),
  );

test('a link, an example and New leave a draft alone, and editing them starts another', async (t) => {
  const page = await openPage(t, STILL);
  const [{ link, scenario }] = fixture('links');
  await retitle(page, 'Mine');
  await page.goto(page.url() + new URL(link).hash);
  await waitForTitle(page, scenario.title);
  await reload(page);
  assert.equal(await titleOf(page), scenario.title);
  assert.deepEqual(await recentDrafts(page), ['Mine']);

  await retitle(page, 'Theirs');
  await reload(page);
  assert.equal(await titleOf(page), 'Theirs');
  await pressInBar(page, 'New');
  await waitForTitle(page, '');
  await openExample(page, 'suty-2023/map23');
  const example = await titleOf(page);
  await reload(page);
  assert.equal(await titleOf(page), example);
  assert.deepEqual(await recentDrafts(page), ['Theirs', 'Mine']);

  await openDraft(page, 'Mine');
  await waitForTitle(page, 'Mine');
  await retitle(page, 'Mine again');
  await reload(page);
  await retitle(page, 'Mine at last');
  assert.deepEqual(await recentDrafts(page), ['Mine at last', 'Theirs']);
});

test('a second tab shows the latest draft, and edits a copy of it', async (t) => {
  const first = await openPage(t, STILL);
  await retitle(first, 'First');
  const second = await first.browserContext().newPage();
  await second.setViewport(DESKTOP);
  await second.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await second.goto(first.url());
  await waitForTitle(second, 'First');
  await retitle(second, 'Second');
  assert.deepEqual(await recentDrafts(second), ['Second', 'First']);

  await first.bringToFront();
  await reload(first);
  assert.equal(await titleOf(first), 'First');
  await retitle(first, 'First again');
  assert.deepEqual(await recentDrafts(first), ['First again', 'Second']);

  await pressInBar(first, 'Open');
  await press(first, 'Delete Second');
  await first.locator('.danger').click();
  await second.bringToFront();
  await waitForText(second, '.save-state', 'Not saved');
  await reload(second);
  assert.equal(await titleOf(second), 'Second');
});

test('kept drafts open, valid or not, and go only when deleted twice over', async (t) => {
  const kept = fixture('drafts');
  const later = { key: 'firedrill.draft.9-9', record: { format: 999, text: 'later' } };
  const page = await openPage(t, STILL);
  await page.evaluate(
    (all) => {
      for (const { key, record } of all) localStorage.setItem(key, JSON.stringify(record));
    },
    [...kept, later],
  );
  assert.deepEqual(
    await recentDrafts(page),
    kept.map(({ record }) => record.title),
  );

  for (const { record } of kept.toReversed()) {
    await openDraft(page, record.title);
    await reload(page);
    if (record.title === 'Half typed') assert.match(await textOf(page, 'main'), /not valid JSON/);
    else assert.equal(await titleOf(page), record.title);
  }

  // The first is a school as version 0.1.0 stored it. It runs, and an edit keeps all the rest.
  const [{ key, record }] = kept;
  await skipToEnd(page);
  const [{ seconds }] = engine.run(record.text).runs;
  assert.equal(await textOf(page, '[role=status]'), `Everyone is out in ${seconds.toFixed(1)} s.`);
  await retitle(page, 'Renamed');
  const edited = JSON.parse(await page.evaluate((key) => localStorage.getItem(key), key));
  assert.equal(edited.format, 1);
  assert.deepEqual(JSON.parse(edited.text), {
    ...JSON.parse(record.text),
    title: 'Renamed',
    engine: engine.version,
  });

  await pressInBar(page, 'Open');
  await press(page, 'Delete Renamed');
  await assertAccessible(page, 'header');
  assert.equal((await storedTexts(page)).length, kept.length + 1);
  await page.click('.danger');
  const left = [...kept.slice(1), later].map(({ record }) => record.text);
  assert.deepEqual((await storedTexts(page)).sort(), left.sort());
});

test('text that is not a scenario is saved as it is typed', async (t) => {
  const page = await openPage(t, STILL);
  await retitle(page, 'Broken');
  await openText(page);
  await page.click('.cm-line');
  await page.keyboard.type('oops');
  await reload(page);
  assert.match((await storedTexts(page)).join(), /oops/);
  assert.match(await textOf(page, 'main'), /not valid JSON/);
  assert.deepEqual(await recentDrafts(page), ['Broken']);
});

test('with storage off, the page says so, works, and keeps the work over a reload', async (t) => {
  const prepare = (page) =>
    page.evaluateOnNewDocument(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      }),
    );
  const page = await openPage(t, { ...STILL, prepare });
  assert.match(await bannerText(page), /Storage is off/);
  await retitle(page, 'Fleeting');
  assert.equal(await textOf(page, '.save-state'), 'Not saved');
  await page.waitForFunction(() => history.state.unstored.title === 'Fleeting');
  await reload(page);
  assert.equal(await titleOf(page), 'Fleeting');
  await skipToEnd(page);
  await openExample(page, 'classroom');
  assert.deepEqual(await recentDrafts(page), ['Fleeting']);
});

test('with storage full, the page says so, and saves once a draft makes room', async (t) => {
  const page = await openPage(t, STILL);
  await page.evaluate(() => {
    const record = { format: 1, title: 'Old', savedAt: 1, text: ' '.repeat(10_000) };
    localStorage.setItem('firedrill.draft.1-1', JSON.stringify(record));
    for (let size = 2 ** 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(key++, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await retitle(page, 'Late');
  assert.match(await bannerText(page), /storage is full/);
  await pressInBar(page, 'Open');
  await press(page, 'Delete Old');
  await page.locator('.danger').click();
  await closeDialog(page);
  assert.equal(await page.$('.banner'), null);
  assert.deepEqual(
    (await storedTexts(page)).map((text) => JSON.parse(text).title),
    ['Late'],
  );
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
