// Figures come before the last drill, and are the same wherever they are read.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { createLink } from '../../web/lib/links.js';
import { formatClock, formatSeconds } from '../../web/lib/wording.js';
import { firedrill } from '../cli/command.js';
import {
  fileSavedBy,
  openTab,
  STILL,
  skipToEnd,
  textOf,
  typeInto,
  waitForWords,
  watchText,
} from './actions.js';
import { PHONE, useBrowser } from './browser.js';

const openPage = useBrowser('chromium');
const engine = await loadEngine();
const click = (page, text) => page.locator(`.ensemble button::-p-text(${text})`).click();
const spaced = (text) => text.replaceAll('\u00a0', ' ');

test('the first drills give provisional figures, which can miss a limit but not meet it', async (t) => {
  // Short steps keep the drills going for long enough on any machine.
  const text = firedrill(['convert', 'kindergarten', '--set', 'stepSeconds=0.05']).stdout;
  const page = await openPage(t, { ...STILL, viewport: PHONE, address: await createLink(text) });
  // The tab reads it as it first opens.
  await page.evaluate(() => localStorage.setItem('firedrill.limit', '999'));
  const [answers, verdicts] = [
    await watchText(page, '.ensemble'),
    await watchText(page, '.limit p'),
  ];
  await openTab(page, 'Results');
  await page.waitForSelector('.provisional');
  await page.waitForFunction(
    (first) => document.querySelector('.ensemble > .hint').textContent !== first,
    {},
    await textOf(page, '.ensemble > .hint'),
  );
  assert.ok(await page.$('.provisional'), 'the figures were not refined');
  await click(page, 'Stop');
  await waitForWords(page, '.limit', 'Press Run more');

  const first = spaced((await answers()).find((words) => words.startsWith('Provisional')));
  const count = Number(first.match(/(\d+) of 500 drills done/)[1]);
  const { p50 } = engine.run(text, { seed: 1, runs: count }).summary.seconds;
  assert.ok(first.includes(` ${formatSeconds(p50)}`), first);
  for (const verdict of await verdicts()) assert.match(verdict, /^No verdict yet/);

  await typeInto(page, '.limit input', '20');
  assert.match(await textOf(page, '.limit .failed'), /missed in (\d+) of \1 drills? so far/);
});

test('the tab and its report give the same figures, as the command does', async (t) => {
  // So many people that the tab runs fewer drills than a report needs.
  const text = JSON.stringify({
    map: [`DDL${'.'.repeat(597)}`, 'E'.repeat(600)],
    crowds: [{ count: 597, params: { delay: { uniform: [0, 2] }, speed: { uniform: [0.1, 1] } } }],
    seed: 77,
  });
  const page = await openPage(t, { ...STILL, address: await createLink(text) });
  await openTab(page, 'Results');
  await waitForWords(page, '.ensemble', 'From 166 drills.');
  await typeInto(page, '.limit input', '60');
  await click(page, 'Report');
  const report = await fileSavedBy(page, 'Save the report');
  await waitForWords(page, '.ensemble', 'From 200 drills.');
  const [median, p95] = spaced(await textOf(page, '.ensemble-words')).match(/[\d.]+ s/g);
  assert.ok(spaced(report).includes(`within ${median}; 95 drills in 100 end within ${p95}`));
  assert.ok(report.includes(await textOf(page, '.limit p')));

  const args = ['report', '-', '--seed', '1', '--limit', '60', '-o', '-'];
  const findings = (html) => html.split('For the record')[0];
  assert.equal(findings(report), findings(firedrill(args, { input: text }).stdout));
});

test('the clock stops at the result, which may lie within a step', async (t) => {
  const text = JSON.stringify({ map: ['A....E'], params: { speed: 1.1, stepSeconds: 1 } });
  const [{ seconds, steps }] = engine.run(text).runs;
  assert.ok(steps - seconds > 0.1);
  const page = await openPage(t, { ...STILL, address: await createLink(text) });
  await skipToEnd(page);
  assert.equal(await textOf(page, '[role=status]'), `Everyone is out in ${seconds.toFixed(1)} s.`);
  assert.equal(await textOf(page, '.clock dd'), `0:0${seconds.toFixed(1)}`);
  // Halfway between two tenths, both round alike.
  assert.deepEqual([formatClock(28.15), formatSeconds(28.15)], ['0:28.1', '28.1 s']);
});
