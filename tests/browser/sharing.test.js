import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import { serveFolder } from '../../cli/static-server.js';
import { ROOT } from '../../scripts/project.js';
import { firedrill, scratchFolder } from '../cli/command.js';
import {
  assertSameAsCommandLine,
  enter,
  openExample,
  openTab,
  STILL,
  skipToEnd,
  textOf,
  waitForText,
} from './actions.js';
import {
  assertAccessible,
  bannerText,
  closeDialog,
  fixture,
  pressInBar,
  reload,
  retitle,
  sharedTexts,
  titleOf,
  waitForTitle,
} from './bar-actions.js';
import { PHONE, useBrowser } from './browser.js';

const KEPT = fixture('links');
const fragmentOf = (link) => link.slice(link.indexOf('#'));

for (const name of ['chromium', 'firefox']) {
  describe(name, () => {
    const openPage = useBrowser(name);

    test("an edit outlasts a reload, and its link gives a stranger the command line's result", async (t) => {
      const page = await openPage(t);
      await retitle(page, 'Room 4 <b>');
      await openTab(page, 'Settings');
      await enter(page, 'seed', '12');
      await reload(page);
      assert.equal(await titleOf(page), 'Room 4 <b>');

      await pressInBar(page, 'Share');
      const [link] = await sharedTexts(page);
      assert.deepEqual(JSON.parse(firedrill(['convert', link]).stdout), {
        ...JSON.parse(firedrill(['convert', 'classroom', '--seed', '12']).stdout),
        title: 'Room 4 <b>',
      });
      const stranger = await openPage(t, { address: link });
      assert.equal(await titleOf(stranger), 'Room 4 <b>');
      await skipToEnd(stranger);
      await assertSameAsCommandLine(stranger, [link]);
    });

    test('kept links open, and one that cannot be read says why', async (t) => {
      const page = await openPage(t, { address: fragmentOf(KEPT[0].link).slice(0, -30) });
      assert.match(await bannerText(page), /cut off/);
      const follow = (fragment) => page.evaluate((hash) => location.assign(hash), fragment);
      for (const { link, scenario } of KEPT) {
        await follow(fragmentOf(link));
        await waitForTitle(page, scenario.title ?? '');
        if (scenario.engine === '0.0.1') assert.match(await bannerText(page), /firedrill 0\.0\.1/);
      }
      const huge = deflateRawSync(Buffer.alloc(2 ** 24 + 1, ' ')).toString('base64url');
      for (const [fragment, words] of [
        [`#v1=${huge}`, 'too large'],
        ['#v1=____________', 'damaged'],
        ['#v2=abcd', 'later format'],
      ]) {
        await follow(fragment);
        await page.waitForSelector(`.banner ::-p-text(${words})`);
        assert.equal(await titleOf(page), KEPT.at(-1).scenario.title);
      }
    });

    if (name !== 'chromium') return;

    test('on loopback, Share warns until it has a public address, and then copies', async (t) => {
      const page = await openPage(t, { ...STILL, viewport: PHONE });
      const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
      await page.browserContext().overridePermissions(page.url(), permissions);
      await retitle(page, '"><b>');
      await pressInBar(page, 'Share');
      await sharedTexts(page);
      assert.match(await textOf(page, '.caution'), /only for you/);
      await assertAccessible(page, 'header');
      await page.type('dialog [type=url]', 'example.org/drill');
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

    test('the snippet and the iframe each show the drill in another page', async (t) => {
      const page = await openPage(t, STILL);
      await pressInBar(page, 'Share');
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
  });
}
