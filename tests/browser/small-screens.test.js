import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openExample, STILL, textOf, waitForFrames } from './actions.js';
import { PHONE, useBrowser } from './browser.js';
import { locateMap, scenarioOf, start, YARD } from './map-actions.js';

const openPage = useBrowser('chromium');

const LAPTOP = { width: 1024, height: 768 };
const SIDEWAYS = { ...PHONE, width: PHONE.height, height: PHONE.width };

/** Something of each kind that has fields, and a cell at which to select it. */
const SCHOOL = {
  map: [...YARD.map.slice(0, -1), 'L..............E'],
  classes: [{ name: 'Butterflies', teacher: [0, 0] }],
  crowds: [{ kind: 'child', class: 'Butterflies', count: 4, area: [1, 5, 4, 8] }],
  stairs: [{ name: 'West stair', area: [6, 5, 8, 8], down: 'south' }],
  gates: [{ name: 'Main door', from: [11, 5], to: [11, 8] }],
};
const SELECTED_AT = { Class: [2, 7], Stairs: [7, 7], Gate: [11, 7] };

const boxOf = async (page, selector) => (await page.waitForSelector(selector)).boundingBox();

/** Those of the elements that the pointer cannot reach from edge to edge. */
function unreachable(page, selector) {
  return page.$$eval(selector, (all) =>
    all
      .filter((each) => {
        const { left, right, top, height } = each.getBoundingClientRect();
        const isHit = (x) => each.contains(document.elementFromPoint(x, top + height / 2));
        return !isHit(left + 2) || !isHit(right - 2);
      })
      .map((each) => each.ariaLabel ?? each.outerHTML),
  );
}

for (const viewport of [PHONE, SIDEWAYS, LAPTOP]) {
  test(`at ${viewport.width} px, a selection shows its name and every field, and can be deleted`, async (t) => {
    const page = await openPage(t, { ...STILL, viewport });
    const at = await start(page, SCHOOL);
    const plan = await boxOf(page, '.plan');
    for (const [kind, cell] of Object.entries(SELECTED_AT)) {
      await page.mouse.click(...at(...cell));
      const name = await page.waitForSelector(`.options-bar [aria-label="${kind} name"]`);
      assert.ok(await name.evaluate((field) => field.scrollWidth <= field.clientWidth), kind);
      assert.deepEqual(await unreachable(page, '.tool-options :is(input, select, button)'), []);
      assert.deepEqual(await boxOf(page, '.plan'), plan);
      if (kind === 'Gate') await page.click('[aria-label=Delete]');
      else await page.keyboard.press('Escape');
    }
    assert.deepEqual((await scenarioOf(page)).gates ?? [], []);
  });
}

test("on a phone, the bar's second row hides no card, and no pin a crowd's label", async (t) => {
  const prepare = (it) => it.evaluateOnNewDocument(recordTexts);
  const page = await openPage(t, { ...STILL, viewport: PHONE, prepare });
  const crowds = [{ ...SCHOOL.crowds[0], area: [1, 3, 9, 8] }];
  const at = await start(page, { ...SCHOOL, crowds, goals: ['gather 2 3', 'gaurd 2 2'] });
  const texts = await page.evaluate(() => window.texts);
  const label = texts.findLast(({ text }) => text === '4 children');
  assert.ok(label.left > at(3, 3)[0], 'the label lies under the pin');

  await page.mouse.click(...at(4, 4));
  await page.waitForSelector('.options-bar [aria-label="Class name"]');
  await waitForFrames(page, 2);
  const [bar, card] = [await boxOf(page, '.tool-options'), await boxOf(page, '.notice.error')];
  assert.ok(bar.y + bar.height <= card.y, `the card starts at ${card.y}`);
});

test('on a phone every tool shows its name, and a tab opens over the whole screen', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: PHONE });
  const unnamed = await page.$$eval('.toolbar button', (tools) =>
    tools
      .filter((tool) => {
        const { textContent, offsetWidth } = tool.querySelector('.tool-name');
        return (
          textContent !== tool.ariaLabel || offsetWidth === 0 || offsetWidth > tool.offsetWidth
        );
      })
      .map((tool) => tool.ariaLabel),
  );
  assert.deepEqual(unnamed, []);
  assert.deepEqual(await unreachable(page, '.toolbar :enabled, .transport button, .tabs *'), []);

  await page.tap('[role=tab]::-p-text(Results)');
  await page.waitForSelector('.side-panel svg');
  const { y, height } = await boxOf(page, '.tab-panel');
  assert.ok(y < 50 && y + height > PHONE.height, `it starts at ${y}, and is ${height} high`);
  assert.ok(await page.$eval('.tab-panel', (panel) => panel.scrollHeight <= panel.clientHeight));
  await page.mouse.move(180, 400);
  await page.mouse.wheel({ deltaY: 400 });
  await page.waitForFunction(
    () => document.querySelector('.tab-panel').getBoundingClientRect().y < 0,
  );
  await page.tap('[role=tab]::-p-text(Settings)');
  assert.equal(await textOf(page, '[aria-selected=true]'), 'Settings');
  assert.deepEqual(await unreachable(page, '#setting-seed'), []);
});

test('no stroke paints the cells that the legend hides', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: PHONE });
  const fitted = await start(page, YARD);
  const plan = await boxOf(page, '.plan');
  // The legend is one row of 32 pixels. The map's lowest row of cells goes under it.
  const shift = Math.round(plan.y + plan.height - 32 + fitted.scale / 2 + 1 - fitted(0, 0)[1]);
  const at = (x, y) => [fitted(x, y)[0], fitted(x, y)[1] + shift];
  async function stroke(from, to) {
    const finger = await page.touchscreen.touchStart(...from);
    await finger.move(...to);
    await finger.end();
    await waitForFrames(page, 2);
  }
  await page.tap('[aria-label=Pan]');
  await stroke(fitted(8, 8), at(8, 8));
  // A tap so soon after a flick would only end the flick.
  await page.keyboard.press('p');
  await stroke(at(2, 0), at(6, 0));
  assert.deepEqual((await scenarioOf(page)).map, YARD.map);
  await stroke(at(3, 2), at(3, 0));
  const column = (await scenarioOf(page)).map.map((row) => row[3]).join('');
  assert.equal(column, '.......##.');
});

/** Runs in the page. Keeps the box of each text on the plan, since that was last drawn anew. */
function recordTexts() {
  const { prototype } = CanvasRenderingContext2D;
  const { fillText } = prototype;
  prototype.fillText = function (text, x, y, ...rest) {
    if (text === 'Ground floor' || !window.texts) window.texts = [];
    const size = this.measureText(text);
    const { left, top } = document.querySelector('.plan').getBoundingClientRect();
    window.texts.push({
      text,
      left: left + x - size.actualBoundingBoxLeft,
      right: left + x + size.actualBoundingBoxRight,
      top: top + y - size.actualBoundingBoxAscent,
      bottom: top + y + size.actualBoundingBoxDescent,
    });
    fillText.call(this, text, x, y, ...rest);
  };
}

test('on the kindergarten, no label lies on people, on a pin or on another text', async (t) => {
  const file = new URL('../../maps/kindergarten.json', import.meta.url);
  const { map, crowds } = JSON.parse(readFileSync(file, 'utf8'));
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const page = await openPage(t, {
    ...STILL,
    prepare: (it) => it.evaluateOnNewDocument(recordTexts),
  });
  await openExample(page, 'kindergarten');
  for (const [width, height, fewest] of [
    [360, 740, 6],
    [1024, 768, 12],
    [1440, 900, 18],
  ]) {
    await page.setViewport({ width, height });
    await waitForFrames(page, 2);
    const at = await locateMap(page, map[0].length);
    const areas = crowds.map(({ name, area: [x0, y0, x1, y1] }) => {
      const [[left, bottom], [right, top]] = [at(x0, y0), at(x1, y1)];
      return { text: name, left, right, top, bottom };
    });
    const texts = await page.evaluate(() => window.texts);
    const labels = texts.filter(({ text }) => /door|floor|stair|landing/.test(text));
    const clashes = labels.flatMap((label) =>
      [...texts, ...areas]
        .filter((other) => other !== label && overlap(label, other))
        .map((other) => `${label.text} on ${other.text}`),
    );
    assert.deepEqual(clashes, [], `at ${width} px`);
    assert.ok(labels.length >= fewest, `${labels.length} labels at ${width} px`);
  }
});
