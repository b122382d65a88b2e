// What a visitor does in the map editor.

import assert from 'node:assert/strict';
import { chord, press, replaceText, textOf, waitForFrames } from './actions.js';
import { enterScenario } from './code-actions.js';

export const YARD = { map: [...Array(9).fill('.'.repeat(16)), '...............E'] };
export const ROOM = ['.#######........', '.#.....#........'];

/** The box around all that the editor has drawn over the plan, or null. */
export async function marksOn(page) {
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
export async function locateMap(page, columns = 16) {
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
export async function start(page, scenario) {
  await enterScenario(page, JSON.stringify(scenario));
  await press(page, 'Select');
  await page.evaluate(() => scrollTo(0, 0));
  return locateMap(page);
}

export async function scenarioOf(page) {
  return JSON.parse(await textOf(page, '.scenario-text .cm-content'));
}

/** Checks these sections of the scenario, once the page has caught up. */
export async function expectScenario(page, sections) {
  await waitForFrames(page, 2);
  const scenario = await scenarioOf(page);
  for (const [key, value] of Object.entries(sections)) assert.deepEqual(scenario[key], value, key);
}

/** The head of the pin on a cell, given what `locateMap` found. */
export function pinAt(at, x, y) {
  const [left, top] = at(x, y + 0.25);
  return [left, top - 16];
}

/** One of those on the cards over the plan. */
export async function clickButton(page, text) {
  await (await page.waitForSelector(`.notices button::-p-text(${text})`)).click();
}

export async function drag(page, from, to, { button = 'left', beforeRelease } = {}) {
  await page.mouse.move(...from);
  await page.mouse.down({ button });
  await page.mouse.move(...to, { steps: 3 });
  await beforeRelease?.();
  await page.mouse.up({ button });
}

export function retype(page, label, text) {
  return replaceText(page, `input[aria-label="${label}"]`, text);
}
