import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible } from './accessibility.js';
import {
  canvasPicture,
  chord,
  openTab,
  press,
  STILL,
  skipToEnd,
  textOf,
  waitForFrames,
  waitForText,
} from './actions.js';
import { useBrowser } from './browser.js';
import { enterScenario, selectAllInEditor, waitForLines } from './code-actions.js';
import { goalJourneys } from './journeys/goals.js';

const openPage = useBrowser('chromium');

/** A text map, whose teacher stands at its very centre. */
const ROOM = ['#########', '#DD.....#', '#...L...E', '#.......#', '#########'].join('\n');

async function settledPicture(page) {
  // On a busy machine, a seek takes several frames.
  for (let last; ; ) {
    await waitForFrames(page, 3);
    const picture = await canvasPicture(page);
    if (picture === last) return picture;
    last = picture;
  }
}

goalJourneys(openPage);

test('the editor is fetched on first use, and keys typed meanwhile are kept', async (t) => {
  const isEditor = (request) => request.url().includes('codemirror');
  const prepare = async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) => isEditor(request) || request.continue());
  };
  const page = await openPage(t, { ...STILL, prepare });
  const request = page.waitForRequest(isEditor);
  await page.click('.code-field');
  await chord(page, 'Control', 'a');
  await page.keyboard.type('guard cor');
  await (await request).continue();
  await page.waitForSelector('.cm-focused');
  await page.keyboard.type('ner');
  await waitForLines(page, ['guard corner']);
});

test("undo and redo in the editor are the page's own", async (t) => {
  const page = await openPage(t, STILL);
  await selectAllInEditor(page);
  await page.keyboard.sendCharacter('exit');
  await waitForLines(page, ['exit']);
  await chord(page, 'Control', 'z');
  await waitForText(page, '[data-goal="3"]', 'guard corner');
  await chord(page, 'Control', 'y');
  await waitForLines(page, ['exit']);
  await press(page, 'Undo');
  await waitForText(page, '[data-goal="3"]', 'guard corner');
});

test('the whole text can be edited, and the plan follows it while it is invalid', async (t) => {
  const page = await openPage(t, STILL);
  await enterScenario(page, `${ROOM}\ngaurd 2 2`);
  await waitForText(page, '.cm-lintRange-error', 'gaurd');
  const withChildren = await settledPicture(page);
  await enterScenario(page, `${ROOM.replace('DD.', 'D.D')}\ngaurd 2 2`);
  const moved = await settledPicture(page);
  assert.ok(moved !== withChildren, 'the child did not move');

  await enterScenario(page, '{ "map": [');
  await page.waitForSelector('.faults .error');
  assert.ok((await settledPicture(page)) === moved, 'the last map is gone');
  await enterScenario(page, ROOM);
  await skipToEnd(page);
  assert.equal(await textOf(page, '.people-out dd'), '3 of 3');
});

test('each overlay has a picture and a key of its own', async (t) => {
  const page = await openPage(t, STILL);
  for (let step = 0; step < 8; step++) await page.keyboard.press('ArrowRight');
  const bare = await settledPicture(page);
  const pictures = new Set([bare]);
  const titles = {
    exitField: 'Walk to the nearest exit',
    goalField: 'Walk to where the class is heading',
    heat: 'Time occupied, whole drill',
    trails: 'Ways walked',
  };
  for (const [name, title] of Object.entries(titles)) {
    await page.select('[aria-label=Overlay]', name);
    await waitForText(page, '.overlay-key figcaption', title);
    pictures.add(await settledPicture(page));
  }
  assert.equal(pictures.size, 5);
  await page.select('[aria-label=Overlay]', '');
  assert.ok((await settledPicture(page)) === bare, 'an overlay stayed');
});

test('pointing at a person tells of them, until the pointer moves away', async (t) => {
  const page = await openPage(t, STILL);
  await enterScenario(page, JSON.stringify({ map: ROOM.split('\n'), goals: ['gather 6 2'] }));
  await waitForFrames(page, 2);
  const { x, y, width, height } = await (await page.$('canvas')).boundingBox();
  // The legend lifts the map by 16 pixels.
  await page.mouse.move(x + width / 2, y + height / 2 - 16);
  await page.waitForSelector('.inspector');
  assert.match(
    await textOf(page, '.inspector'),
    /^Teacher \dGoal1\. Gather at \(6, 2\)StateStanding.*1\.6 m$/,
  );
  await page.mouse.move(x + 5, y + height / 2);
  await page.waitForSelector('.inspector', { hidden: true });
});

test('no tab has a serious axe-core finding, in either theme', async (t) => {
  const page = await openPage(t, STILL);
  await page.select('[aria-label=Overlay]', 'heat');
  await page.hover('.code-field');
  await page.waitForSelector('.cm-editor');
  for (const theme of ['light', 'dark']) {
    if (theme === 'dark') await press(page, 'Dark theme');
    for (const tab of ['Goals', 'Settings', 'Results', 'Text']) {
      await openTab(page, tab);
      await assertAccessible(page, tab === 'Goals' ? undefined : '.side-panel');
    }
  }
});

test('a part that cannot be fetched says so, and the rest of the page works', async (t) => {
  const page = await openPage(t, { ...STILL, prepare: (page) => page.setCacheEnabled(false) });
  await page.setOfflineMode(true);
  await page.click('.find-plan');
  assert.match(await textOf(page, '.banner p'), /^The planner could not be fetched/);
  await page.keyboard.press('r');
  assert.match(await textOf(page, '.refusal p'), /^The editor could not be fetched/);
  await openTab(page, 'Study');
  assert.match(await textOf(page, '.tab-panel .field-error'), /^This tab could not be fetched/);
  await skipToEnd(page);
});
