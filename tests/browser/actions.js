// What a visitor does on the page, with the pointer and the keys, and what they read there.

import assert from 'node:assert/strict';
import { firedrill } from '../cli/command.js';

/** With this preference the page opens paused, at step 0. */
export const STILL = { media: { 'prefers-reduced-motion': 'reduce' } };

/** Waits for the element, if it is not yet there. */
export async function textOf(page, selector) {
  const element = (await page.$(selector)) ?? (await page.waitForSelector(selector));
  return element.evaluate(({ textContent }) => textContent);
}

export function waitForText(page, selector, text) {
  return page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent === text,
    {},
    selector,
    text,
  );
}

export function waitForClock(page, time) {
  return waitForText(page, '.clock dd', time);
}

/** Lets some animation frames pass. */
export function waitForFrames(page, count) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

export async function press(page, label) {
  const button = await page.waitForSelector(`button[aria-label="${label}"]`);
  await button.click();
}

/** Holds the keys down in their order, and lets them go. */
export async function chord(page, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

export function openTab(page, name) {
  return page.click(`[role=tab]::-p-text(${name})`);
}

export async function openExample(page, name) {
  await page.click('.top-bar [title=Examples]');
  const card = await page.waitForSelector(`dialog button[value="${name}"]`);
  await card.click();
  await page.waitForSelector('dialog', { hidden: true });
}

/** In one go, since the page may do its whole work again for each key. */
export function paste(page, text) {
  return page.evaluate((text) => document.execCommand('insertText', false, text), text);
}

export async function replaceText(page, selector, text) {
  await (await page.waitForSelector(selector)).click({ count: 3 });
  await paste(page, text);
  await page.keyboard.press('Enter');
}

/** Replaces a number on the Settings tab. `key` is `seed` or `params-NAME`. */
export function enter(page, key, text) {
  return replaceText(page, `#setting-${key}`, `${text}`);
}

/** Opens the Text tab, and waits for its editor. */
export async function openText(page) {
  await openTab(page, 'Text');
  return page.waitForSelector('.scenario-text .cm-content');
}

/** A `prepare` step that makes the browser look too old. */
export function asOldBrowser(page) {
  return page.evaluateOnNewDocument(() => delete window.DecompressionStream);
}

export async function skipToEnd(page) {
  const timeline = await page.waitForSelector('.timeline[aria-busy=false]');
  await timeline.press('End');
  await page.waitForSelector('[role=status] .notice');
}

/** A hash of the plan's pixels. */
export function canvasPicture(page) {
  return page.$eval('canvas', (canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let hash = 0;
    for (const pixel of new Int32Array(data.buffer)) {
      hash = Math.imul(hash ^ pixel, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  });
}

/** Checks the finished run on the page against `firedrill run` with these arguments. */
export async function assertSameAsCommandLine(page, args) {
  const { people, runs } = JSON.parse(firedrill(['run', '--json', ...args]).stdout);
  const [{ seconds, steps, gates }] = runs;
  assert.equal(await textOf(page, '[role=status]'), `Everyone is out in ${seconds.toFixed(1)} s.`);
  assert.equal(await textOf(page, '.people-out dd'), `${people} of ${people}`);

  await openTab(page, 'Results');
  assert.equal(await textOf(page, '.figures dt::-p-text(Steps) + dd'), `${steps}`);
  const rows = await page.$$eval(':not(.ensemble *).table tbody tr', (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  );
  assert.deepEqual(
    rows,
    Object.entries(gates).map(([name, { count, flow }]) => [name, `${count}`, flow.toFixed(2)]),
  );
}

/** Replaces a field's text key by key, and presses Enter. */
export async function typeInto(page, selector, text) {
  await (await page.waitForSelector(selector)).click({ count: 3 });
  await page.keyboard.type(`${text}\n`);
}

export function waitForWords(page, selector, words) {
  return page.waitForFunction(
    (selector, words) =>
      [...document.querySelectorAll(selector)].some(({ textContent }) =>
        textContent.replaceAll('\u00a0', ' ').includes(words),
      ),
    {},
    selector,
    words,
  );
}

/** Presses a button, and gives the text of the file that it saves. */
export async function fileSavedBy(page, label) {
  await page.evaluate(() => {
    window.saved = undefined;
    HTMLAnchorElement.prototype.click = function () {
      window.saved = fetch(this.href)
        .then((response) => response.arrayBuffer())
        .then((bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    };
  });
  await page.locator(`button::-p-text(${label})`).click();
  return (await page.waitForFunction(() => window.saved)).jsonValue();
}

/** @returns A function that gives every text which an element has had since. */
export async function watchText(page, selector) {
  const seen = await page.evaluateHandle((selector) => {
    const texts = new Set();
    new MutationObserver(() => texts.add(document.querySelector(selector)?.textContent)).observe(
      document.body,
      { subtree: true, childList: true, characterData: true },
    );
    return texts;
  }, selector);
  return () => seen.evaluate((texts) => [...texts].filter(Boolean));
}
