import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { openTab, press, skipToEnd, textOf, waitForFrames } from './actions.js';
import { PHONE, useBrowser } from './browser.js';

const YARD = { map: [...Array(9).fill('.'.repeat(16)), '...............E'] };
const ROOM = ['.#######........', '.#.....#........'];

async function chord(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

/** The box around all that the editor has drawn over the plan, or null. */
async function marksOn(page) {
  await waitForFrames(page, 2);
  return page.$eval('.editor-layer', (canvas) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (data[4 * pixel + 3] === 0) continue;
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      [left, right] = [Math.min(left, x + 1), Math.max(right, x)];
      [top, bottom] = [Math.min(top, y + 1), Math.max(bottom, y)];
    }
    const { x, y } = canvas.getBoundingClientRect();
    return right ? { left: x + left, top: y + top, right: x + right, bottom: y + bottom } : null;
  });
}

/** Finds the map by selecting all of it. The result gives a cell's place in the window. */
async function locateMap(page, columns = 16) {
  await chord(page, 'Control', 'a');
  await page.waitForSelector('[aria-label=Delete]');
  const { left, right, bottom } = await marksOn(page);
  await page.keyboard.press('Escape');
  const scale = (right - left) / columns;
  const at = (x, y) => [
    Math.round(left + (x + 0.5) * scale),
    Math.round(bottom - (y + 0.5) * scale),
  ];
  return Object.assign(at, { scale });
}

/** Leaves the Text tab open, for `scenarioOf`. */
async function start(page, scenario) {
  await openTab(page, 'Text');
  await (await page.waitForSelector('.scenario-text .cm-content')).click();
  await chord(page, 'Control', 'a');
  await page.evaluate(
    (text) => document.execCommand('insertText', false, text),
    JSON.stringify(scenario),
  );
  await press(page, 'Select');
  await page.evaluate(() => scrollTo(0, 0));
  return locateMap(page);
}

async function scenarioOf(page) {
  return JSON.parse(await textOf(page, '.scenario-text .cm-content'));
}

async function drag(page, from, to, { button = 'left', beforeRelease } = {}) {
  await page.mouse.move(...from);
  await page.mouse.down({ button });
  await page.mouse.move(...to, { steps: 3 });
  await beforeRelease?.();
  await page.mouse.up({ button });
}

async function retype(page, label, text) {
  await page.click(`input[aria-label="${label}"]`, { count: 3 });
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

for (const name of ['chromium', 'firefox']) {
  describe(name, () => {
    const openPage = useBrowser(name);

    test('a new user draws a classroom, mends it, runs it, and undoes', async (t) => {
      const page = await openPage(t);
      const at = await start(page, YARD);
      await press(page, 'Room');
      await drag(page, at(1, 7), at(7, 1));
      assert.deepEqual((await scenarioOf(page)).map.slice(2, 4), ROOM);

      await page.keyboard.press('3');
      await page.mouse.click(...at(3, 4));
      assert.match(await textOf(page, '.notice.warning'), /teacher at \(3, 4\) has no way out/);
      await page.mouse.move(0, 0);
      const { left, top, right, bottom } = await marksOn(page);
      const [x, y] = at(3, 4);
      assert.ok(left < x && x < right && top < y && y < bottom && right - left < 3 * at.scale);

      const underMessage = await page.$eval('.notice.warning', (notice) => {
        const { x, y, width, height } = notice.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2).className;
      });
      assert.equal(underMessage, 'editor-layer');

      await page.keyboard.press('e');
      await drag(page, at(7, 3), at(7, 4));
      await page.mouse.move(0, 0);
      assert.equal(await marksOn(page), null);

      await page.keyboard.press('c');
      await drag(page, at(2, 2), at(6, 6));
      await retype(page, 'Count', '8');
      await press(page, 'Goal');
      await page.mouse.click(...at(5, 4));
      assert.deepEqual((await scenarioOf(page)).goals, ['gather 5 4']);
      await page.keyboard.press('v');
      await drag(page, at(5, 4.7), at(10, 3.7));
      const drawn = await scenarioOf(page);
      assert.deepEqual(drawn.goals, ['gather 10 3']);
      assert.deepEqual(drawn.crowds, [
        { name: 'class1', kind: 'child', count: 8, area: [2, 2, 6, 6] },
      ]);

      await skipToEnd(page);
      assert.equal(await textOf(page, '.people-out dd'), '9 of 9');

      await chord(page, 'Control', 'z');
      assert.deepEqual((await scenarioOf(page)).goals, ['gather 5 4']);
      for (let step = 0; step < 6; step++) await press(page, 'Undo');
      assert.deepEqual(await scenarioOf(page), YARD);
      for (let step = 0; step < 7; step++) await chord(page, 'Control', 'Shift', 'Z');
      assert.deepEqual(await scenarioOf(page), drawn);
    });

    test('places, gates and cells are named, moved, and follow a growing map', async (t) => {
      const page = await openPage(t);
      const places = { door: [9, 3], desk: [12, 3] };
      const at = await start(page, { ...YARD, places, goals: ['gather door'] });
      await page.mouse.click(...at(9, 2.8));
      await retype(page, 'Place name', 'desk');
      assert.match(await textOf(page, '.refusal'), /Another place is named "desk"/);
      await retype(page, 'Place name', 'main door');
      assert.deepEqual((await scenarioOf(page)).goals, ['gather "main door"']);

      await press(page, 'Gate');
      await drag(page, at(6, 2), at(7, 4));
      await drag(page, at(6, 4.5), at(6, 5.5));
      await page.keyboard.press('1');
      await drag(page, at(0, 0), at(5, 0), { beforeRelease: () => page.keyboard.press('Escape') });
      await drag(page, at(1, 1), at(2, 1));
      await page.mouse.click(...at(3, 1));
      await page.keyboard.press('v');
      await drag(page, at(1, 1), at(2, 2));
      for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
      await page.keyboard.press('m');
      await drag(page, at(-0.5, 4), at(-1.5, 4));

      const scenario = await scenarioOf(page);
      assert.deepEqual(scenario.map.slice(-2), ['....###..........', '................E']);
      assert.deepEqual(scenario.gates, [{ name: 'gate1', from: [7, 2], to: [7, 5] }]);
      assert.deepEqual(scenario.places, { 'main door': [10, 3], desk: [13, 3] });
    });

    test('the wheel zooms, the right button pans, and 0 fits', async (t) => {
      const page = await openPage(t);
      const fitted = await start(page, YARD);
      await page.mouse.move(...fitted(8, 5));
      await page.mouse.wheel({ deltaY: 200 });
      const zoomed = await locateMap(page);
      assert.ok(zoomed.scale < 0.9 * fitted.scale);
      const [x, y] = zoomed(0, 0);
      await drag(page, [x, y], [x + 30, y - 20], { button: 'right' });
      assert.deepEqual((await locateMap(page))(0, 0), [x + 30, y - 20]);
      await page.keyboard.press('0');
      assert.deepEqual((await locateMap(page))(0, 0), fitted(0, 0));
      await page.keyboard.press('?');
      await page.waitForSelector('dialog .shortcut-lists');
    });

    if (name !== 'chromium') return;

    test('on a phone one finger draws, and two zoom without drawing', async (t) => {
      const page = await openPage(t, { viewport: PHONE });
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
  });
}
