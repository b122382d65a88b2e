import assert from 'node:assert/strict';
import { test } from 'node:test';
import { box, dxf } from '../../drawings/samples.js';
import {
  chord,
  openTab,
  openText,
  press,
  STILL,
  textOf,
  waitForClock,
  waitForFrames,
} from '../actions.js';
import { dropFile, pressInBar, retitle, titleOf } from '../bar-actions.js';
import { scenarioOf, start, YARD } from '../map-actions.js';

const PRESET = '#setting-preset';
const SEED = '#setting-seed';
const undo = (page) => chord(page, 'Control', 'z');
const redo = (page) => chord(page, 'Control', 'y');
const click = (page, text) => page.locator(`dialog button::-p-text(${text})`).click();
const shownIn = (page, selector) => page.$eval(selector, ({ value }) => value);
const toolOf = (page) => page.$eval('.toolbar [aria-pressed=true]', (tool) => tool.ariaLabel);
const hasFocus = (page, selector) =>
  page.evaluate((selector) => document.activeElement.matches(selector), selector);

async function type(page, selector, text) {
  await page.locator(selector).click({ count: 3 });
  await page.keyboard.type(text);
}

/** An open list is a window of the browser's own, which a test cannot point at. */
async function chooseByPointer(page, selector, value) {
  await page.$eval(selector, (list) => {
    const keepClosed = (event) => {
      event.preventDefault();
      list.focus();
    };
    list.addEventListener('mousedown', keepClosed, { once: true });
  });
  await page.click(selector);
  await page.select(selector, value);
}

async function assertEscapeCloses(page) {
  await page.keyboard.press('Escape');
  await page.waitForSelector('dialog', { hidden: true });
}

export function keyJourneys(openPage) {
  test('after a choice in a list or a click on a switch, the keys work the page', async (t) => {
    const page = await openPage(t, STILL);
    await openTab(page, 'Settings');
    await chooseByPointer(page, PRESET, 'design');
    // No tool has the key A, with which "adults" starts.
    await page.keyboard.type('ea');
    await page.keyboard.press('End');
    assert.deepEqual([await toolOf(page), await shownIn(page, PRESET)], ['Eraser', 'design']);
    await chooseByPointer(page, PRESET, 'preschool');
    await page.keyboard.press('ArrowRight');
    await waitForClock(page, '0:00.3');
    assert.equal(await shownIn(page, PRESET), 'preschool');

    await page.click('#setting-params-pairs');
    await page.keyboard.press(' ');
    await page.waitForSelector('[aria-label=Pause]');
    assert.equal(await page.$eval('#setting-params-pairs', ({ checked }) => checked), false);

    // Reached by the keyboard, a list keeps its arrows and the focus, but no letter.
    await page.click(SEED);
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    const next = await shownIn(page, PRESET);
    assert.notEqual(next, 'preschool');
    await page.keyboard.press('h');
    assert.deepEqual([await toolOf(page), await shownIn(page, PRESET)], ['Pan', next]);
    assert.ok(await hasFocus(page, PRESET));
  });

  test('undo in a field drops the typing, and then undoes the scenario', async (t) => {
    const page = await openPage(t, STILL);
    const title = await titleOf(page);
    const canUndo = () => page.$eval('[aria-label=Undo]', ({ disabled }) => !disabled);
    await openTab(page, 'Settings');
    await type(page, SEED, '7\n');
    await type(page, SEED, '99');
    await undo(page);
    assert.deepEqual([await shownIn(page, SEED), await canUndo()], ['7', true]);
    await undo(page);
    assert.deepEqual([await shownIn(page, SEED), await canUndo()], ['1', false]);
    await redo(page);
    await type(page, SEED, '55');
    await page.keyboard.press('Escape');
    await page.keyboard.press('e');
    assert.deepEqual([await shownIn(page, SEED), await toolOf(page)], ['7', 'Eraser']);

    await type(page, '.title', 'Mine');
    await undo(page);
    assert.deepEqual([await titleOf(page), await shownIn(page, SEED)], [title, '7']);

    // A time limit is no part of the scenario.
    const limit = '.side-panel [aria-label^="Time limit"]';
    await openTab(page, 'Results');
    await type(page, limit, '90\n');
    await undo(page);
    assert.deepEqual([await shownIn(page, limit), await canUndo()], ['', true]);
    await redo(page);
    assert.deepEqual([await shownIn(page, limit), await titleOf(page)], ['90', title]);
  });

  test('with broken JSON, Settings offers nothing to edit until an undo', async (t) => {
    const page = await openPage(t, STILL);
    await openText(page);
    await page.click('.cm-line');
    await page.keyboard.type('x');
    await openTab(page, 'Settings');
    assert.match(await textOf(page, '.tab-panel'), /cannot be read.*Text tab, or undo/);
    assert.equal(await page.$('.tab-panel :is(input, select)'), null);
    await undo(page);
    await page.waitForSelector(SEED);
  });

  test('a dialog keeps the focus and the keys when its button is disabled or goes', async (t) => {
    const page = await openPage(t, STILL);
    await retitle(page, 'Mine');
    async function assertHoldsKeys() {
      await waitForFrames(page, 2);
      assert.ok(await hasFocus(page, 'dialog, dialog :enabled'));
      await undo(page);
      await page.keyboard.press('e');
      assert.deepEqual([await titleOf(page), await toolOf(page)], ['Mine', 'Select']);
      // The work is still going on, or has come to its verdict.
      await page.waitForSelector('dialog :is(progress, .verdict)');
      await assertEscapeCloses(page);
    }
    await pressInBar(page, 'Save');
    await page.click('.menu-item::-p-text(Report)');
    await type(page, 'dialog [aria-label^=Drills]', '10000');
    await click(page, 'Save the report');
    await assertHoldsKeys();
    await page.click('.find-plan');
    // The dialog grows when this table arrives, and a click could then miss.
    await page.waitForSelector('dialog .plans');
    await type(page, 'dialog [aria-label^=Budget]', '100000');
    await click(page, 'Search');
    await assertHoldsKeys();
    assert.ok(await hasFocus(page, '.find-plan'));

    await dropFile(page, 'plan.dxf', dxf([box('Walls', 0, 0, 8, 5)]));
    await click(page, 'Open');
    await page.waitForSelector('.drawing ul');
    assert.ok(await hasFocus(page, '.drawing button'));
    await assertEscapeCloses(page);
  });

  test('undo in a dialog takes back the edits made there, and no others', async (t) => {
    const page = await openPage(t, STILL);
    const crowd = { kind: 'adult', count: 4, area: [2, 2, 6, 6] };
    const at = await start(page, { ...YARD, crowds: [crowd] });
    const count = async () => (await scenarioOf(page)).crowds[0].count;
    await page.mouse.click(...at(4, 4));
    await type(page, '[aria-label=Count]', '5\n');
    await press(page, 'The crowd’s parameters');
    await type(page, 'dialog [aria-label=People]', '6\n');
    assert.equal(await count(), 6);
    await undo(page);
    assert.equal(await count(), 5);
    await undo(page);
    assert.equal(await count(), 5);
    await redo(page);
    assert.equal(await shownIn(page, 'dialog [aria-label=People]'), '6');
  });
}
