import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import {
  canvasPicture,
  openTab,
  press,
  STILL,
  skipToEnd,
  textOf,
  waitForFrames,
  waitForText,
} from './actions.js';
import { useBrowser } from './browser.js';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** A text map, whose teacher stands at its very centre. */
const ROOM = ['#########', '#DD.....#', '#...L...E', '#.......#', '#########'].join('\n');

async function pressWithControl(page, key) {
  await page.keyboard.down('Control');
  await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

async function selectAllInEditor(page) {
  await page.click('.code-field');
  await page.waitForSelector('.cm-focused');
  await pressWithControl(page, 'a');
}

function waitForLines(page, lines) {
  return page.waitForFunction(
    (text) =>
      [...document.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n') ===
      text,
    {},
    lines.join('\n'),
  );
}

async function complete(page, typed, word, key) {
  await page.keyboard.type(typed);
  const list = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)';
  await waitForText(page, `${list} [aria-selected] .cm-completionLabel`, word);
  await page.keyboard.press(key);
}

async function enterScenario(page, text) {
  await openTab(page, 'Text');
  await selectAllInEditor(page);
  await page.keyboard.sendCharacter(text);
}

async function settledPicture(page) {
  await waitForFrames(page, 2);
  return canvasPicture(page);
}

async function writeGoals(page) {
  await selectAllInEditor(page);
  await complete(page, 'ga', 'gather', 'Enter');
  await complete(page, 'do', 'door', 'Tab');
  await complete(page, ' b', 'back', 'Enter');
  await page.keyboard.type('\n# then\ngaurd corner\nexit outside');
  await waitForLines(page, ['gather door back', '# then', 'gaurd corner', 'exit outside']);
  await waitForText(page, '.cm-lintRange-error', 'gaurd');
  assert.match(await textOf(page, '.faults'), /Did you mean "guard"/);

  await page.click('.faults button');
  await page.keyboard.type('guard');
  await waitForText(page, '[role=alert]', '');
  assert.equal(await page.$('.cm-lintRange'), null);
  assert.equal(await textOf(page, '[data-goal="2"]'), 'guard corner');

  await page.select('.speed', '16');
  await page.waitForSelector('.timeline[aria-busy=false]');
  await (await page.$('.timeline')).press('Home');
  await waitForText(page, '[data-goal][aria-current]', 'gather door back');
  if (await page.$('[aria-label=Play]')) await press(page, 'Play');
  await page.waitForSelector('[role=status] .success');
  await page.waitForSelector('[data-goal="3"][data-done]');
}

describe('Firefox', () => {
  const openPage = useBrowser('firefox');
  test('goals are written with completion, mended and run', async (t) => {
    await writeGoals(await openPage(t));
  });
});

describe('Chromium', () => {
  const openPage = useBrowser('chromium');
  test('goals are written with completion, mended and run', async (t) => {
    await writeGoals(await openPage(t, STILL));
  });

  test('the editor is fetched on first use, and keys typed meanwhile are kept', async (t) => {
    const page = await openPage(t, STILL);
    await page.setRequestInterception(true);
    const request = page.waitForRequest((each) => each.url().includes('codemirror'));
    page.on('request', (each) => each.url().includes('codemirror') || each.continue());
    await page.click('.code-field');
    await pressWithControl(page, 'a');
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
    await pressWithControl(page, 'z');
    await waitForText(page, '[data-goal="3"]', 'guard corner');
    await pressWithControl(page, 'y');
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
    await page.evaluate(readFileSync(AXE, 'utf8'));
    await page.select('[aria-label=Overlay]', 'heat');
    await page.hover('.code-field');
    await page.waitForSelector('.cm-editor');
    for (const theme of ['light', 'dark']) {
      if (theme === 'dark') await press(page, 'Dark theme');
      for (const tab of ['Goals', 'Settings', 'Results', 'Text']) {
        await openTab(page, tab);
        const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
        const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
        assert.deepEqual(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
          `${tab}, ${theme}`,
        );
      }
    }
  });
});
