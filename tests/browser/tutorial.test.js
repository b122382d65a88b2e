// Follows docs/tutorial.md, pressing what it names in bold and reading what it quotes.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { samplesIn } from '../../scripts/manual/samples.js';
import { readLink } from '../../web/lib/index.js';
import { openText, STILL, textOf } from './actions.js';
import { retitle, sharedTexts } from './bar-actions.js';
import { useBrowser } from './browser.js';
import { drag, locateMap, retype, scenarioOf } from './map-actions.js';

const TUTORIAL = readFileSync(new URL('../../docs/tutorial.md', import.meta.url), 'utf8');
const openPage = useBrowser('chromium');

test('the tutorial leads from an empty map to a shared plan', async (t) => {
  const page = await openPage(t, STILL);
  const unseen = new Set([...TUTORIAL.matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label));
  const find = (label, role = 'button') => {
    assert.ok(TUTORIAL.includes(`**${label}**`), `The tutorial does not name ${label}.`);
    unseen.delete(label);
    return page.waitForSelector(`aria/${label}[role="${role}"]`);
  };
  const press = async (label, role) => (await find(label, role)).click();
  const assertQuoted = async (selector) => {
    const sentence = (await textOf(page, selector)).replace(/\s/g, ' ');
    assert.ok(TUTORIAL.includes(`> ${sentence}\n`), sentence);
  };

  await press('New');
  await retitle(page, 'The Owls');
  await press('Room');
  const at = await locateMap(page, 32);
  await press('Room');
  await drag(page, at(0, 19), at(15, 6));
  await press('Door');
  await page.mouse.click(...at(15, 16));

  await press('Pencil');
  await press('Teacher');
  await page.mouse.click(...at(12, 16));
  await press('Crowd');
  await drag(page, at(2, 17), at(10, 8));
  await find('Count', 'textbox');
  await retype(page, 'Count', '18');
  await find('Play');

  await press('Goal');
  await page.mouse.click(...at(13, 15));
  await page.mouse.click(...at(22, 15));
  await openText(page);
  const { version, engine, preset, seed, ...drawn } = await scenarioOf(page);
  const listed = samplesIn('docs/tutorial.md').find(({ language }) => language === 'json');
  assert.deepEqual(drawn, JSON.parse(listed.code));

  await press('Results', 'tab');
  await page.waitForSelector('.ensemble[aria-busy=false] .ensemble-words');
  await assertQuoted('.ensemble-words');

  await press('Goals', 'tab');
  await press('Find a better plan');
  await page.waitForSelector('.plans caption::-p-text(The usual strategies)');
  await press('Search');
  await page.waitForSelector('.verdict');
  await assertQuoted('.verdict > :first-child');
  await press('Accept');

  await press('Save');
  await page.waitForSelector('.menu-item::-p-text(Scenario)');
  unseen.delete('Scenario');
  await page.keyboard.press('Escape');
  await press('Share');
  await find('Save the HTML file');
  await find('Link', 'textbox');
  await press('Public address of firedrill', 'textbox');
  await page.keyboard.sendCharacter('https://example.org/');
  const [link] = await sharedTexts(page);
  assert.ok(link.startsWith('https://example.org/#'), link);
  const shared = JSON.parse(await readLink(link, 1e6));
  assert.deepEqual([shared.map, shared.goals], [drawn.map, ['exit "way out" front']]);
  assert.deepEqual([...unseen], []);
});
