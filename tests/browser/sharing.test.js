import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serveFolder } from '../../cli/static-server.js';
import { ROOT } from '../../scripts/project.js';
import { firedrill, scratchFolder } from '../cli/command.js';
import { assertAccessible } from './accessibility.js';
import { openExample, replaceText, STILL, textOf, waitForText } from './actions.js';
import { closeDialog, fragmentOf, pressInBar, retitle, sharedTexts } from './bar-actions.js';
import { PHONE, useBrowser } from './browser.js';
import { sharingJourneys } from './journeys/sharing.js';

const openPage = useBrowser('chromium');

sharingJourneys(openPage);

test('on loopback, Share warns until it has a public address, and then copies', async (t) => {
  const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
  const prepare = (page) => page.browserContext().overridePermissions(openPage.site, permissions);
  const page = await openPage(t, { ...STILL, viewport: PHONE, prepare });
  await retitle(page, '"><b>');
  await pressInBar(page, 'Share');
  await sharedTexts(page);
  assert.match(await textOf(page, '.caution'), /only for you/);
  await assertAccessible(page, 'header');
  await replaceText(page, 'dialog [type=url]', 'example.org/drill');
  await page.waitForSelector('.caution', { hidden: true });
  await closeDialog(page);

  await pressInBar(page, 'Share');
  await waitForText(page, '.copy-outcome', 'Copied');
  const [link, ...snippets] = await sharedTexts(page);
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), link);
  assert.ok(link.startsWith('https://example.org/drill/#v1='));
  // A parsed document fetches nothing.
  const elements = await page.evaluate((html) => {
    const all = new DOMParser().parseFromString(html, 'text/html').querySelectorAll('[src], b');
    return [...all].map((one) => [one.localName, one.getAttribute('src'), one.title]);
  }, snippets.join(''));
  assert.deepEqual(elements, [
    ['script', 'https://example.org/drill/embed.js', ''],
    ['fire-drill', link, ''],
    ['iframe', `https://example.org/drill/embed.html${fragmentOf(link)}`, '"><b>'],
  ]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
});

test('the snippet and the iframe each show the drill in another page, as was ticked', async (t) => {
  const page = await openPage(t, STILL);
  await pressInBar(page, 'Share');
  await page.locator('dialog summary').click();
  for (const name of ['autoplay', 'loop', 'class.count', 'pairs']) {
    await page.locator(`.ticks [value="${name}"]`).click();
  }
  const [, ...snippets] = await sharedTexts(page);
  const folder = scratchFolder(t, { 'index.html': `<!doctype html>${snippets.join('')}` });
  const { server, url } = await serveFolder(folder, 0);
  t.after(() => server.close());
  const host = await page.browserContext().newPage();
  await host.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await host.goto(url);
  await host.waitForFrame((frame) => frame.url().includes('embed.html'));
  for (const frame of host.frames()) {
    await frame.waitForFunction(() =>
      document.querySelector('fire-drill')?.shadowRoot?.textContent.includes('of 23'),
    );
    const shown = await frame.$eval('fire-drill', (drill) => [
      ...['autoplay', 'loop'].map((name) => drill.hasAttribute(name)),
      drill.shadowRoot.querySelectorAll('.sliders input').length,
      drill.shadowRoot.querySelector('.note').textContent,
    ]);
    assert.deepEqual(shown, [true, true, 2, '']);
  }
});

test('the site works under a sub-path, and links to itself there', async (t) => {
  const { server, url } = await serveFolder(ROOT, 0);
  t.after(() => server.close());
  const page = await openPage(t, { ...STILL, address: `${url}dist/` });
  await openExample(page, 'suty-2023/map23');
  await pressInBar(page, 'Share');
  const [link] = await sharedTexts(page);
  assert.ok(link.startsWith(`${url}dist/#v1=`));
  assert.equal(firedrill(['convert', link]).stdout, firedrill(['convert', 'map23']).stdout);
});
