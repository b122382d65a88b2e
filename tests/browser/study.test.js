import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { firedrill, scratchFolder } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import { chord, openTab, STILL, textOf, waitForFrames } from './actions.js';
import { useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

async function type(page, selector, text) {
  await page.focus(selector);
  await chord(page, 'Control', 'a');
  await page.keyboard.type(`${text}\t`);
}

async function setRuns(page, runs) {
  const id = await page.$eval('.study label::-p-text(Runs at each)', ({ htmlFor }) => htmlFor);
  await type(page, `[id="${id}"]`, runs);
}

const click = (page, text) => page.locator(`.study button::-p-text(${text})`).click();
const reach = (page, state) => page.waitForSelector(`.study-status[data-state=${state}]`);
const runsDone = (page) => page.$eval('.study progress', ({ value }) => value);
const passRuns = (page, runs) =>
  page.waitForFunction((runs) => document.querySelector('.study progress')?.value > runs, {}, runs);

async function savedCsv(page) {
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.saved = fetch(this.href)
        .then((response) => response.arrayBuffer())
        .then((bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    };
  });
  await click(page, 'Save CSV');
  return (await page.waitForFunction(() => window.saved)).jsonValue();
}

test('the study tab', async (t) => {
  const page = await openPage(t, STILL);
  await openTab(page, 'Study');
  await page.waitForSelector('.study form');
  await page.select('[aria-label="Parameter 1"]', 'kS');
  const values = '[aria-label="Values of kS"]';

  await t.test("refuses a bad value in the engine's words", async () => {
    await type(page, values, '1,-4');
    await click(page, 'Run the study');
    await page.waitForSelector('.study [role=alert]');
    const message = (await textOf(page, '.study [role=alert]')).split(': ').at(-1);
    assert.match(message, /-4/);
    assert.ok(firedrill(['run', '--set', 'kS=-4']).stderr.includes(message), message);
  });

  await t.test('animates during a study, which outlasts a change of tab and a stop', async () => {
    await type(page, values, '5:15:0.05');
    await setRuns(page, 150);
    await click(page, 'Run the study');
    await passRuns(page, 0);
    await openTab(page, 'Goals');
    await waitForFrames(page, 20);
    await openTab(page, 'Study');
    await reach(page, 'running');
    await click(page, 'Stop');
    await reach(page, 'stopped');
    const kept = await runsDone(page);
    assert.ok(kept > 0);
    await click(page, 'Go on');
    await reach(page, 'running');
    assert.ok((await runsDone(page)) >= kept);
    await passRuns(page, kept);
  });

  await t.test('saves the very file that the command shown writes', async (t) => {
    await type(page, values, '2,3,5');
    await setRuns(page, 4);
    await page.click('.study .switch');
    await click(page, 'Run the study');
    await reach(page, 'done');
    await page.waitForFunction(
      () => document.querySelectorAll('.study-heat svg[role]').length === 3,
    );
    const [, ...words] = (await textOf(page, '.study-command')).split(' ');
    const cwd = scratchFolder(t, { [words[1]]: firedrill(['convert', 'classroom']).stdout });
    assert.equal(firedrill(words, { cwd }).status, 0);
    const written = readFileSync(join(cwd, words.at(-1)), 'utf8');
    // Excel needs the byte-order mark, to show accents.
    assert.equal(await savedCsv(page), `\ufeff${written}`);
    await assertAccessible(page, '.side-panel');
  });

  await t.test('finds that time depends on the length of a step, and not on cells', async () => {
    // Under Šutý's rules a move takes whole steps, however long it is.
    await openTab(page, 'Settings');
    await page.select('#setting-preset', 'suty-2023');
    await openTab(page, 'Study');
    await page.select('.study [name=kind]', 'global');
    await page.click('.study-factor:nth-of-type(4) button');
    await page.select('[aria-label="Parameter 1"]', 'stepSeconds');
    await page.select('[aria-label="Parameter 2"]', 'cellMetres');
    await click(page, 'Run the study');
    await page.waitForSelector('.study .table');
    const totals = await page.$$eval('.study .table td:last-child', (cells) =>
      cells.map(({ textContent }) => Number(textContent)),
    );
    assert.ok(totals[0] > 0.95 && totals[1] < 0.05, `${totals}`);
  });
});
