// A class is one thing: a teacher, her crowd and her settings, whatever is done on the plan.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chord, openTab, openText, press, STILL, textOf, waitForText } from './actions.js';
import { useBrowser } from './browser.js';
import {
  clickButton,
  drag,
  expectScenario,
  locateMap,
  pinAt,
  retype,
  start,
} from './map-actions.js';

const openPage = useBrowser('chromium');

/** Two rooms whose doors face each other across a corridor. */
const ROOMS = {
  map: [
    '################',
    '#......#.#.....#',
    '#......#.#.....#',
    '#......#.#.....#',
    '#..............#',
    '#......#.#.....#',
    '#......#.#.....#',
    '########E#######',
  ],
};
const OWLS = { name: 'Owls', teacher: [1, 3], goals: ['gather 5 3'], params: { delay: 2 } };
const SCHOOL = {
  map: ROOMS.map.with(4, '#L...........L.#').with(0, '########E#######'),
  classes: [OWLS],
  crowds: [{ kind: 'child', count: 5, area: [2, 1, 6, 6], class: 'Owls' }],
};

const nameInBar = (page, of) => page.$eval(`[aria-label="${of} name"]`, ({ value }) => value);

async function drawTeacher(page, place) {
  await page.keyboard.press('3');
  await page.mouse.click(...place);
}

async function drawCrowd(page, from, to) {
  await page.keyboard.press('c');
  await drag(page, from, to);
  await retype(page, 'Count', '20');
}

async function sizesInResults(page) {
  await openTab(page, 'Results');
  const table = await page.waitForSelector('.ensemble .table');
  return table.$$eval('tbody tr', (rows) =>
    rows.map(({ cells }) => `${cells[0].textContent}: ${cells[1].textContent}`),
  );
}

async function chooseClass(page, stepsDown) {
  await openTab(page, 'Goals');
  await page.waitForSelector('select[aria-label=Class]');
  while (!(await page.$('select[aria-label=Class]:focus'))) await page.keyboard.press('Tab');
  for (let step = 0; step < stepsDown; step++) await page.keyboard.press('ArrowDown');
  await page.waitForSelector('.class-fields [aria-label="Class name"]');
}

test('a drawn crowd is of the class that the bar shows, wherever its teacher stands', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, ROOMS);
  await drawTeacher(page, at(1, 3));
  await drawTeacher(page, at(9, 3));
  await drawCrowd(page, at(2, 1), at(6, 6));
  assert.equal(await nameInBar(page, 'Class'), 'class 1');
  await drawCrowd(page, at(10, 1), at(14, 6));
  assert.equal(await nameInBar(page, 'Class'), 'class 2');
  assert.deepEqual(await sizesInResults(page), ['class 1: 21', 'class 2: 21']);
});

test('a crowd that is named before its teacher is there leaves other classes alone', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, ROOMS);
  await drawTeacher(page, at(1, 3));
  await drawCrowd(page, at(2, 1), at(6, 6));
  await retype(page, 'Class name', 'Owls');
  await drawCrowd(page, at(10, 1), at(14, 6));
  await page.waitForSelector('.tool-options ::-p-text(Nearest teacher: Owls)');
  await retype(page, 'Crowd name', 'Foxes');
  await drawTeacher(page, at(9, 3));
  assert.deepEqual(await sizesInResults(page), ['Owls: 21', 'Foxes: 21']);
});

test('a class outlasts its teacher, and what cannot be kept is announced with an Undo', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, SCHOOL);
  for (const keys of [['e'], ['p', '1']]) {
    for (const key of keys) await page.keyboard.press(key);
    await page.mouse.click(...at(1, 3));
    assert.match(await textOf(page, '.announcement'), /^Owls has lost its teacher/);
    await clickButton(page, 'Undo');
    await page.waitForSelector('.announcement', { hidden: true });
    await expectScenario(page, { map: SCHOOL.map, classes: [OWLS] });
  }

  await page.mouse.click(...at(1, 3));
  await drawTeacher(page, at(1, 1));
  await expectScenario(page, { classes: [{ ...OWLS, teacher: [1, 1] }] });
  assert.equal(await page.$('.notice.error'), null);

  await page.keyboard.press('m');
  await drag(page, at(-0.5, 2), at(6.5, 2));
  assert.match(await textOf(page, '.announcement'), /the class “Owls” with its script and 1 crowd/);
  await clickButton(page, 'Undo');
  await expectScenario(page, { classes: [{ ...OWLS, teacher: [1, 1] }], crowds: SCHOOL.crowds });
});

test('a script that is turned off and on is the same script', async (t) => {
  const page = await openPage(t, STILL);
  await start(page, { ...SCHOOL, goals: ['gather 8 3'] });
  await chooseClass(page, 1);
  await page.click('.class-fields .switch');
  assert.match(await textOf(page, '.announcement'), /^Owls now follows the shared script/);
  await waitForText(page, '.current-goal', 'Now: Gather at (8, 3)');
  await page.click('.class-fields .switch');
  await openText(page);
  await expectScenario(page, { classes: [OWLS] });
});

test('errors, the list of classes and the results agree, with a trapped teacher too', async (t) => {
  const page = await openPage(t, STILL);
  const map = SCHOOL.map
    .with(0, '#######E########')
    .with(1, '#L#......#.....#')
    .with(2, '###....#.#.....#');
  await start(page, { map, classes: [{ teacher: [13, 3] }] });
  await chooseClass(page, 3);
  const at = await locateMap(page);
  assert.equal(await nameInBar(page, 'Class'), 'class 3');
  await press(page, 'Goal');
  await page.mouse.click(...at(7, 1));
  assert.match(await textOf(page, '.notice.error'), /^Class 3, goal 1: /);
  await retype(page, 'Class name', 'Foxes');
  await page.waitForSelector('.notice.error ::-p-text(Foxes)');
  await clickButton(page, 'Delete the goal');
  assert.deepEqual(await sizesInResults(page), [
    'class 2: 1',
    'Foxes: 1',
    'Trapped: class 1: 0 of 1',
  ]);
});

test('choosing a class is no edit, and under All classes each pin can be dragged', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, SCHOOL);
  await drag(page, pinAt(at, 5, 3), pinAt(at, 4, 5));
  const moved = { ...OWLS, goals: ['gather 4 5'] };
  await expectScenario(page, { classes: [moved], goals: undefined });

  await chord(page, 'Control', 'z');
  await chooseClass(page, 2);
  assert.equal(await nameInBar(page, 'Class'), 'class 2');
  await press(page, 'Redo');
  await openText(page);
  await expectScenario(page, { classes: [moved] });

  // The pin of the nearest exit, which no goal names.
  await page.keyboard.press('2');
  await page.mouse.click(...at(8, 7));
  await page.keyboard.press('v');
  await drag(page, pinAt(at, 8, 0), pinAt(at, 8, 7));
  const second = { name: 'class 2', teacher: [13, 3], goals: ['exit 8 7'] };
  await expectScenario(page, { classes: [moved, second] });
});
