import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible } from './accessibility.js';
import { STILL } from './actions.js';
import { useBrowser } from './browser.js';

const openPage = useBrowser('chromium');

function openManual(t, file, options) {
  const address = `manual/${file}`;
  return openPage(t, { ...STILL, address, ready: 'nav', mayFetch: [openPage.site], ...options });
}

/** waitForSelector would miss a change inside a shadow tree. */
function waitForDemo(page, selector) {
  const find = (selector) =>
    document.querySelector('fire-drill')?.shadowRoot?.querySelector(selector);
  return page.waitForFunction(find, {}, selector);
}

test('the contents lead to every page, which fits a phone and whose demos take any slider to its ends', async (t) => {
  const page = await openManual(t, '', { viewport: { width: 360, height: 740 } });
  const addresses = await page.$$eval('nav a:not([href^="#"])', (all) => all.map((a) => a.href));
  let sliders = 0;
  for (const address of addresses) {
    await page.goto(address);
    await page.waitForFunction(() =>
      [...document.querySelectorAll('fire-drill')].every(({ shadowRoot }) =>
        shadowRoot?.querySelector('a[href], [role=alert]:not(:empty)'),
      ),
    );
    const complaints = () =>
      page.$$eval('fire-drill >>> :is([role=alert], .note)', (all) =>
        all.map(({ textContent }) => textContent).join(''),
      );
    assert.equal(await complaints(), '', address);
    for (const slider of await page.$$('fire-drill >>> .sliders [type=range]')) {
      for (const key of ['Home', 'End']) {
        await slider.press(key);
        assert.equal(await complaints(), '', address);
      }
      sliders++;
    }
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, address);
  }
  assert.ok(sliders >= 15);
});

test('the theme reaches the demos and lasts, with no serious axe-core finding', async (t) => {
  const page = await openManual(t, 'scenarios.html');
  await waitForDemo(page, 'a[href]');
  await assertAccessible(page);
  await page.click('button::-p-text(Dark theme)');
  await Promise.all([page.waitForNavigation(), page.click('nav a[href$="suty-2023.html"]')]);
  await waitForDemo(page, '.dark a[href]');
  await assertAccessible(page);
});

test('the old address of a merged page leads to its section, or to the one asked for', async (t) => {
  const page = await openManual(t, 'calibration.html');
  assert.equal(page.url(), `${openPage.site}manual/models/real-people.html#calibration`);
  await page.goto(`${openPage.site}manual/clusters.html#slurm`);
  await page.waitForSelector('#slurm:target');
});
