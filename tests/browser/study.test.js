import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createLink } from '../../web/lib/links.js';
import { firedrill, scratchFolder } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import {
  chord,
  fileSavedBy,
  openTab,
  STILL,
  textOf,
  typeInto,
  waitForFrames,
  waitForWords,
  watchText,
} from './actions.js';
import { PHONE, useBrowser } from './browser.js';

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

const savedCsv = (page) => fileSavedBy(page, 'Save CSV');
const FIRST_VALUES = '.study-factor input';

async function openStudy(t, scenario) {
  const address = await createLink(JSON.stringify(scenario));
  const page = await openPage(t, { ...STILL, viewport: PHONE, address });
  await openTab(page, 'Study');
  await page.waitForSelector('.study form');
  return page;
}

test('the study tab', async (t) => {
  const page = await openPage(t, STILL);
  await openTab(page, 'Study');
  await page.waitForSelector('.study form');
  await page.select('[aria-label="Parameter 1"]', 'kS');
  const values = '[aria-label="Values of kS"]';

  await t.test('refuses a bad value by its label', async () => {
    await type(page, values, '1,-4');
    await click(page, 'Run the study');
    await page.waitForSelector('.study [role=alert]');
    assert.equal(
      await textOf(page, '.study [role=alert]'),
      'No drill can run with "Pull of the way" at -4.\n' +
        'Pull of the way: it must be a number from 0 to 100, not -4.',
    );
  });

  await t.test('animates during a study, which outlasts a change of tab and a stop', async () => {
    await type(page, values, '5:15:0.05');
    await setRuns(page, 150);
    await click(page, 'Run the study');
    await page.waitForSelector('.study .chart');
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

test('a study takes its own advice, counts within a point, and saves each kind', async (t) => {
  const page = await openStudy(t, { map: ['A...E'] });
  const refusal = async (text, words) => {
    await typeInto(page, FIRST_VALUES, text);
    await waitForWords(page, '.study [role=alert]', words);
  };
  await refusal('1-5', '"Walking speed": Write FROM:TO:STEP, such as 1:5:0.5');
  await refusal('pace=1,2', 'cannot vary "pace"');
  await refusal('500,1,000', 'write a thousand as 1000');
  await setRuns(page, 0);
  await refusal('1', 'The runs at each point must be a whole number, 1 or more');

  await setRuns(page, '1,000');
  const statuses = await watchText(page, '.study-status p');
  await typeInto(page, FIRST_VALUES, 'kS=3');
  await waitForWords(page, '.study-status', 'Finished: 1,000 runs');
  const within = (await statuses()).filter((status) => /^[1-9]\d* of 1,000/.test(status));
  assert.ok(within.length > 0, 'the one point showed no progress');

  await setRuns(page, 2);
  for (const [typed, shown] of [
    ['kS=1:5:0.5', '--vary kS=1:5:0.5 '],
    ['0,5:2:0,5', '--vary kS=0.5:2:0.5 '],
    ['1,5; 2,5', '--vary kS=1.5,2.5 '],
  ]) {
    await typeInto(page, FIRST_VALUES, typed);
    await waitForWords(page, '.study-command', shown);
  }

  await page.select('.study [name=kind]', 'local');
  await typeInto(page, FIRST_VALUES, '0.5,1');
  await waitForWords(page, '.study-command', 'sensitivity');
  await reach(page, 'done');
  const [header, ...rows] = (await savedCsv(page))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  assert.deepEqual(header.slice(0, 4), ['varied', 'value', 'scenario', 'seed']);
  const mean = header.indexOf('seconds.mean');
  const [asItIs, slow, usual] = rows.map((row) => [row[0], row[1], Number(row[mean])]);
  assert.deepEqual(
    [asItIs, usual],
    [
      ['', '', usual[2]],
      ['speed', '1', asItIs[2]],
    ],
  );
  assert.ok(slow[2] > 1.5 * usual[2], `${slow} against ${usual}`);
});

test('a study of nobody, or in which every run fails, says so', async (t) => {
  const empty = await openStudy(t, { map: ['...E'] });
  await click(empty, 'Run the study');
  await waitForWords(empty, '.study [role=alert]', 'There is nobody in the building');

  const page = await openStudy(t, { map: ['A#.E'] });
  await setRuns(page, 1);
  for (const kind of ['sweep', 'local', 'global']) {
    await page.select('.study [name=kind]', kind);
    const before = await page.$eval(
      '.study',
      (study) => study.querySelector('.study-command')?.textContent,
    );
    await click(page, 'Run the study');
    await page.waitForFunction(
      (text) => document.querySelector('.study-command')?.textContent !== text,
      {},
      before,
    );
    await reach(page, 'done');
    await waitForWords(page, '.study .caution', 'Every run failed');
    assert.equal(await page.$('.study :is(.chart, .table, [role=alert])'), null, kind);
    assert.match(await savedCsv(page), /unfinished/);
  }
});
