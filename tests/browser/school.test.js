import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canvasPicture, openTab, press, STILL, textOf, waitForFrames } from './actions.js';
import { useBrowser } from './browser.js';
import { drag, retype, scenarioOf, start } from './map-actions.js';

const openPage = useBrowser('chromium');

const SCHOOL = {
  map: [
    '################',
    '#LD....##....DL#',
    '#......##......E',
    '#......##......#',
    '################',
  ],
  classes: [
    { name: '<b>Owls', colour: 'no colour', teacher: [1, 3], goals: ['gather 3 2', 'exit'] },
    { name: 'Bats', colour: 'teal', teacher: [14, 3] },
  ],
  floors: [{ name: 'Upstairs', area: [0, 0, 7, 4] }],
};

test('two floors are joined and closed in the editor, and each class has its results', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, SCHOOL);
  assert.match(await textOf(page, '.caveat'), /not a substitute for an engineer/);
  for (const [tool, from, to] of [
    ['Closure', [11, 3], [12, 3]],
    ['Stairs', [9, 1], [11, 2]],
    ['Stairs', [4, 1], [6, 2]],
  ]) {
    await press(page, tool);
    await drag(page, at(...from), at(...to));
  }
  await (await page.waitForSelector('[aria-label="Lower half"]')).select('0');

  await openTab(page, 'Goals');
  await (await page.waitForSelector('select[aria-label=Class]')).select('0');
  await page.waitForSelector('[aria-label="Class name"]');
  await retype(page, 'Class name', '<i>Owls');
  await openTab(page, 'Text');
  await page.waitForSelector('.scenario-text .cm-content');
  await press(page, 'Goal');
  await page.mouse.click(...at(12, 1));
  await waitForFrames(page, 2);
  const { classes, stairs, closures } = await scenarioOf(page);
  assert.deepEqual(classes[0].goals, ['gather 3 2', 'gather 12 1', 'exit']);
  assert.deepEqual(stairs[0].continues, [9, 1, 11, 2]);
  assert.deepEqual(closures, [{ at: 30, area: [11, 3, 12, 3] }]);

  const whole = await canvasPicture(page);
  await page.select('[aria-label="Floor in view"]', '0');
  await waitForFrames(page, 2);
  assert.notEqual(await canvasPicture(page), whole);

  await openTab(page, 'Results');
  const table = await page.waitForSelector('.ensemble .table');
  const rows = await table.$$eval('tbody tr', (all) =>
    all.map(({ cells }) => `${cells[0].textContent} ${cells[1].textContent}`),
  );
  assert.deepEqual(rows.sort(), ['<i>Owls 2', 'Bats 2']);
});

test('two drags make two crowds, whose classes are named and sent apart', async (t) => {
  const page = await openPage(t, STILL);
  const at = await start(page, { map: SCHOOL.map.with(3, '#..............#') });
  await press(page, 'Crowd');
  await drag(page, at(2, 2), at(4, 3));
  await drag(page, at(10, 2), at(12, 3));
  await retype(page, 'Class name', 'Foxes');
  await retype(page, 'Count', '3');

  // Enter has left the field, so this chooses the Goal tool.
  await page.keyboard.press('g');
  await page.waitForSelector('.tool-options ::-p-text(all 2 teachers)');
  await page.select('[aria-label="Class of the goal"]', '0');
  await page.mouse.click(...at(5, 1));
  await waitForFrames(page, 2);
  const { crowds, classes, goals } = await scenarioOf(page);
  assert.deepEqual([crowds.length, goals], [2, undefined]);
  assert.deepEqual([crowds[1].count, crowds[1].class], [3, 'Foxes']);
  assert.deepEqual(classes, [
    { name: 'class 1', teacher: [1, 3], goals: ['gather 5 1'] },
    { name: 'Foxes', teacher: [14, 3] },
  ]);
});
