import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { PALETTES } from '../../web/view/palette.js';
import { firedrill, scratchFolder } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import {
  openExample,
  openTab,
  openText,
  press,
  replaceText,
  STILL,
  skipToEnd,
  textOf,
  waitForText,
} from './actions.js';
import { pressInBar } from './bar-actions.js';
import { useBrowser } from './browser.js';
import { scenarioOf } from './map-actions.js';

const openPage = useBrowser('chromium');

/** Whether the plan has a pixel of each of these colours of the palette, above its legend. */
function planShows(page, ...names) {
  return page.$eval(
    'canvas',
    (canvas, colours) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height - 60);
      const pixels = new Set(new Uint32Array(data.buffer));
      const bytes = (colour) => Uint8Array.from(`${colour}ff`.match(/\w\w/g), (hex) => `0x${hex}`);
      return colours.map((colour) => pixels.has(new Uint32Array(bytes(colour).buffer)[0]));
    },
    names.map((name) => PALETTES.light[name]),
  );
}

/** A floor of 28 by 31 cells, with safety along its left side. */
function netLogoRoom() {
  const row = `[3 0 0 0 ${'1 '.repeat(28)}2]`;
  const wall = `[3 0 0 0 ${'2 '.repeat(28)}2]`;
  return [wall, ...Array(31).fill(row), wall].join('\n');
}

/** From the Text tab. It leaves Settings open. */
async function writtenScenario(page) {
  await openText(page);
  const scenario = await scenarioOf(page);
  await openTab(page, 'Settings');
  return scenario;
}

test('the page runs, draws and edits the other models', async (t) => {
  const page = await openPage(t, { ...STILL, viewport: { width: 1280, height: 1100 } });
  const has = async (selector) => (await page.$(selector)) !== null;

  await t.test('the examples can be searched without accents', async () => {
    await pressInBar(page, 'Examples');
    await (await page.waitForSelector('dialog [type=search]')).type('hrabak ROOM');
    await page.waitForSelector('dialog [value=classroom]', { hidden: true });
    assert.ok(await has('dialog [value="hrabak-2013/room"]'));
    await press(page, 'Close');
  });

  await t.test('two crowds have two colours', async () => {
    assert.deepEqual(await planShows(page, 'amber', 'indigo'), [false, false]);
    await openExample(page, 'hotlib-2023/two-groups');
    assert.deepEqual(await planShows(page, 'amber', 'indigo'), [true, true]);
  });

  await t.test("a crowd's parameter is drawn from a range", async () => {
    await openTab(page, 'Settings');
    await page.click('.fold summary');
    await (await page.waitForSelector('[name=kO] select')).select('range');
    await (await page.waitForSelector('[name=kO] [aria-label=Levels]')).type('1\n');
    await page.waitForSelector('.crowd-fields .field-error');
    await assertAccessible(page, '.side-panel');
    await replaceText(page, '[name=kO] [aria-label=Levels]', '7');
    assert.deepEqual((await writtenScenario(page)).crowds[0].params.kO, {
      uniform: [0, 1],
      levels: 7,
    });
  });

  await t.test('a thin wall is drawn, and undone', async () => {
    const before = (await writtenScenario(page)).thinWalls ?? [];
    await press(page, 'Thin wall');
    await page.click('.editor-layer');
    await page.waitForSelector('[aria-label=Mode]');
    assert.equal((await writtenScenario(page)).thinWalls.length, before.length + 1);
    await press(page, 'Undo');
    assert.deepEqual((await writtenScenario(page)).thinWalls ?? [], before);
  });

  await t.test('a preset shows its own parameters, and is undone in one step', async () => {
    await openExample(page, 'evac-sim/clogging');
    const before = await writtenScenario(page);
    assert.ok((await has('#setting-params-personWeight')) && !(await has('#setting-params-kS')));
    await page.select('#setting-preset', 'hrabak-2013');
    await page.waitForSelector('#setting-params-kP');
    assert.match(await textOf(page, '.dropped'), /Cost of a person/);
    assert.ok(!(await has('.notice.error, #setting-params-personWeight, #setting-params-clock')));
    await page.click('summary::-p-text(Advanced)');
    await page.waitForSelector('#setting-params-clock');
    await press(page, 'Undo');
    assert.deepEqual(await writtenScenario(page), before);
  });

  await t.test(
    "a NetLogo map runs to the command line's result, under its cost field",
    async (t) => {
      const file = join(scratchFolder(t, { 'room.map': netLogoRoom() }), 'room.map');
      await pressInBar(page, 'Open');
      await (await page.waitForSelector('[type=file]')).uploadFile(file);
      await waitForText(page, '.people-out dd', '0 of 500');

      await page.select('[aria-label=Overlay]', 'cost');
      const crowded = await textOf(page, '.overlay-labels');
      await skipToEnd(page);
      assert.notEqual(await textOf(page, '.overlay-labels'), crowded);

      const [run] = JSON.parse(firedrill(['run', '--json', file]).stdout).runs;
      await openTab(page, 'Results');
      assert.equal(await textOf(page, 'dt::-p-text(Total ticks) + dd'), `${run.steps}`);
      assert.equal(
        await textOf(page, 'dt::-p-text(Mean escape time) + dd'),
        `${run.meanEscapeSteps.toFixed(1)} ticks`,
      );
    },
  );
});
