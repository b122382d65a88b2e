// Whatever an edit breaks can be mended on the plan, and the plan shows what a closure does.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { PALETTES } from '../../web/view/palette.js';
import { chord, openTab, press, STILL, textOf, waitForFrames, waitForText } from './actions.js';
import { useBrowser } from './browser.js';
import {
  clickButton,
  drag,
  expectScenario,
  locateMap,
  retype,
  scenarioOf,
  start,
} from './map-actions.js';

const openPage = useBrowser('chromium');

const HALL = {
  map: [
    '################',
    '#..............#',
    'E...DL.........E',
    '#..............#',
    '################',
  ],
};

const waitForDrill = (page) => page.waitForSelector('.notice.error', { hidden: true });

test('the closure of a walled-up exit can be selected and deleted, in three ways', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, HALL);
  await page.keyboard.press('x');
  await page.mouse.click(...at(15, 2));
  await waitForText(page, '.selected-text', 'Exit “exit 2”');
  await page.keyboard.press('1');
  await page.mouse.click(...at(15, 2));
  await page.waitForSelector('.notice.error');

  const ways = [
    async () => {
      await page.keyboard.press('x');
      await page.mouse.click(...at(15, 2));
    },
    async () => {
      await page.keyboard.press('v');
      await page.mouse.click(...at(15, 2));
      await page.waitForSelector('[aria-label="Place name"]');
      await page.mouse.click(...at(15, 2));
    },
  ];
  for (const selectClosure of ways) {
    await selectClosure();
    await waitForText(page, '.selected-text', 'Exit “exit 2”');
    await page.keyboard.press('Delete');
    await waitForDrill(page);
    await expectScenario(page, { closures: [], places: {} });
    await clickButton(page, 'Undo');
  }
  await clickButton(page, 'Delete the place');
  await waitForDrill(page);
  await waitForText(page, '.announcement p', 'Removed the place “exit 2” and 1 closure.');
});

test('an error’s card selects what is to blame, however it is covered', async (t) => {
  const page = await openPage(t, STILL);
  const area = [8, 1, 9, 3];
  const at = await start(page, {
    ...HALL,
    crowds: [{ count: 6, area }],
    closures: [{ at: 9, area }],
  });
  await page.keyboard.press('1');
  await page.mouse.click(...at(8, 1));
  await clickButton(page, 'Select the crowd');
  await retype(page, 'Count', '5');
  await waitForDrill(page);
});

/** Whether the lit pin, and the dotted route, are in the west or the east of the plan. */
async function sidesShown(page, at) {
  await waitForFrames(page, 2);
  const boxes = [
    [at(-0.5, 3.5), at(0.5, 2)],
    [at(14.5, 3.5), at(15.5, 2)],
    [at(0.6, 2.1), at(1.4, 1.9)],
    [at(12.6, 2.1), at(13.4, 1.9)],
  ];
  const [westPin, eastPin, westRoute, eastRoute] = await page.$eval(
    'canvas',
    (canvas, boxes, lit) => {
      const { x, y } = canvas.getBoundingClientRect();
      return boxes.map(([[left, top], [right, bottom]], index) => {
        const { data } = canvas
          .getContext('2d')
          .getImageData(left - x, top - y, right - left, bottom - top);
        const [reds, greens, blues] = [0, 1, 2].map((channel) =>
          data.filter((_, i) => i % 4 === channel),
        );
        if (index > 1) return Math.min(...blues) < 160;
        return reds.some((red, i) => [red, greens[i], blues[i]].join() === lit);
      });
    },
    boxes,
    PALETTES.light.currentGoal
      .match(/\w\w/g)
      .map((hex) => Number.parseInt(hex, 16))
      .join(),
  );
  return { pin: [westPin, eastPin], route: [westRoute, eastRoute] };
}

test('after a closure, the pin, the route and the words show where the class is going', async (t) => {
  const page = await openPage(t, STILL);
  const scenario = { ...HALL, places: { west: [0, 2] }, goals: ['exit west'] };
  await start(page, { ...scenario, closures: [{ at: 0.5, exit: 'west' }] });
  await openTab(page, 'Goals');
  const at = await locateMap(page);
  await waitForText(page, '.current-goal', 'Now: Leave by west');
  const west = { pin: [true, false], route: [true, false] };
  assert.deepEqual(await sidesShown(page, at), west);

  await page.mouse.click(...at(10, 1));
  for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowRight');
  await waitForText(page, '.current-goal', 'Now: Leave by exit 2');
  assert.deepEqual(await sidesShown(page, at), { pin: [false, true], route: [false, true] });

  await page.keyboard.press('Home');
  await waitForText(page, '.current-goal', 'Now: Leave by west');
  assert.deepEqual(await sidesShown(page, at), west);
});

test('a misspelt goal follows the building as the map grows', async (t) => {
  const page = await openPage(t, STILL);
  await start(page, { ...HALL, goals: ['gaurd 3 1 back'] });
  await press(page, 'Map size');
  await retype(page, 'Height', '8');
  await expectScenario(page, { goals: ['gaurd 3 4 back'] });
  assert.match(await textOf(page, '.notice.error'), /"gaurd" is not a goal/);
});

test('random strokes and keys lose no class or place in silence, and undo and redo exactly', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, {
    map: [...Array(3).fill(','.repeat(16)), ...HALL.map.with(3, '#.L.......L....#')],
    places: { west: [0, 2], hall: [8, 2] },
    classes: [
      { name: 'Owls', teacher: [5, 2], goals: ['gather hall', 'exit west'] },
      { name: 'Bats', teacher: [2, 1], goals: ['gather 3 3'] },
    ],
  });
  const namesIn = ({ classes = [], places = {} }) =>
    [...classes.map(({ name }) => name), ...Object.keys(places)].filter(
      (name) => !/^class \d/.test(name),
    );
  const read = async () => {
    await waitForFrames(page, 2);
    return scenarioOf(page);
  };
  const cell = fc.tuple(fc.nat(15), fc.nat(2));
  const keys = fc.constantFrom('v', 'v', 'v', 'e', '1', '3', 'c', 'g', 'n', 'x', 'b');
  const states = [await read()];
  for (const [key, from, to] of fc.sample(fc.tuple(keys, cell, cell), { seed: 3, numRuns: 24 })) {
    await page.keyboard.press('Escape');
    await page.keyboard.press(key);
    for (const act of [
      () => drag(page, at(...from), at(...to)),
      () => key === 'v' && page.keyboard.press('Delete'),
    ]) {
      await act();
      const now = await read();
      if (JSON.stringify(now) === JSON.stringify(states.at(-1))) continue;
      for (const name of namesIn(states.at(-1)).filter((name) => !namesIn(now).includes(name))) {
        assert.match(await textOf(page, '.announcement'), new RegExp(`“${name}”`));
      }
      states.push(now);
    }
  }
  assert.ok(!namesIn(states.at(-1)).includes('Owls'), 'the sequence removed no class');
  for (const state of states.toReversed().slice(1)) {
    await chord(page, 'Control', 'z');
    assert.deepEqual(await read(), state);
  }
  for (const _ of states.slice(1)) await chord(page, 'Control', 'y');
  assert.deepEqual(await read(), states.at(-1));
});
