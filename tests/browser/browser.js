// Real browsers, and dist/ served to them on loopback.

import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { serveFolder } from '../../cli/static-server.js';
import { launch } from '../../scripts/browsers.js';
import { DIST } from '../../scripts/project.js';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };

/**
 * Keeps a browser and a server for the length of the calling file or suite.
 * @param {'chromium' | 'firefox'} name
 * @returns A function that opens the page with empty storage, for the length of one test. That test
 *   fails if the page throws or asks anything of another origin. `address` may be relative to the
 *   site, `prepare` is given a new page before it loads (whatever else changes the browser's own
 *   behaviour belongs there too), `ready` is a selector to wait for, and `mayFetch` lists further
 *   folders that the page may ask. The function's `site` is the site's address, once the tests run.
 */
export function useBrowser(name) {
  let browser;
  let server;
  /** Blank pages that tests have left, by the media that they emulate. */
  const spares = new Map();
  before(async () => {
    ({ server, url: openPage.site } = await serveFolder(DIST, 0));
    browser = await launch(name);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function openPage(
    t,
    { viewport = DESKTOP, media, address = '', prepare, ready = 'canvas', mayFetch = [] } = {},
  ) {
    const { href } = new URL(address, openPage.site);
    // A new profile costs as much again as loading the page. What `prepare` did cannot be undone,
    // and only the site's own storage is cleared.
    const isReusable = !prepare && href.startsWith(openPage.site);
    const key = JSON.stringify(media);
    const spare = isReusable && spares.get(key);
    if (spare) spares.delete(key);
    const page = spare || (await (await browser.createBrowserContext()).newPage());
    // A file may fetch only itself, and a site only what lies in its folder.
    const own = href.startsWith('file:') ? href.split('#')[0] : new URL('.', href).href;
    const allowed = [own, ...mayFetch, 'data:', 'blob:'];
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => {
      const url = request.url();
      if (!allowed.some((start) => url.startsWith(start))) faults.push(`Fetched ${url}`);
    });
    t.after(async () => {
      if (isReusable && t.passed && !spares.has(key)) {
        await wipe(page, openPage.site);
        spares.set(key, page);
      } else {
        await page.browserContext().close();
      }
      assert.deepEqual(faults, []);
    });

    // Firefox gives the focus to one window only.
    if (spare) await page.bringToFront();
    await page.setViewport(viewport);
    if (media && !spare) await emulateMedia(name, page, media);
    await prepare?.(page);
    await page.goto(href);
    await page.waitForSelector(ready);
    return page;
  }
  return openPage;
}

/** Leaves a page with nothing of the test that had it. */
async function wipe(page, site) {
  for (const other of await page.browserContext().pages()) if (other !== page) await other.close();
  await page.mouse.move(0, 0);
  page.removeAllListeners('request');
  await page.goto(`${site}not-found`);
  page.removeAllListeners('pageerror');
  await page.evaluate(async () => {
    localStorage.clear();
    for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
  });
}

function emulateMedia(browserName, page, media) {
  const features = Object.entries(media).map(([name, value]) => ({ name, value }));
  if (browserName === 'chromium') return page.emulateMediaFeatures(features);
  // Puppeteer cannot do this in Firefox, so there only scripts see the features, and not styles.
  return page.evaluateOnNewDocument((features) => {
    const match = matchMedia.bind(window);
    window.matchMedia = (query) => {
      const feature = features.find(({ name }) => query.startsWith(`(${name}:`));
      if (!feature) return match(query);
      return match(query.endsWith(` ${feature.value})`) ? 'all' : 'not all');
    };
  }, features);
}
