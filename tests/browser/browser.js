// Real browsers, and dist/ served to them on loopback.

import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import puppeteer from 'puppeteer-core';
import { serveFolder } from '../../cli/static-server.js';
import { findProgram } from '../../scripts/commands.js';
import { DIST } from '../../scripts/project.js';

const BROWSERS = {
  chromium: {
    setting: 'FIREDRILL_CHROMIUM',
    programs: ['chromium', 'chromium-browser', 'google-chrome'],
    browser: 'chrome',
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    setting: 'FIREDRILL_FIREFOX',
    programs: ['firefox-esr', 'firefox'],
    browser: 'firefox',
    args: [],
  },
};

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };

/** @param {keyof typeof BROWSERS} name */
export function launch(name) {
  const { setting, programs, browser, args } = BROWSERS[name];
  const executablePath = process.env[setting] || programs.map(findProgram).find(Boolean);
  if (!executablePath) throw new Error(`There is no ${name} on PATH. Name one in ${setting}.`);
  return puppeteer.launch({ browser, executablePath, args });
}

/**
 * Keeps a browser and a server for the length of the calling file or suite.
 * @param {keyof typeof BROWSERS} name
 * @returns A function that opens the page in a clean profile, for the length of one test. That
 *   test fails if the page throws or asks anything of another origin. `address` may be relative to
 *   the site, `prepare` is given the page before it loads, and `ready` is a selector to wait for.
 */
export function useBrowser(name) {
  let browser;
  let site;
  before(async () => {
    site = await serveFolder(DIST, 0);
    browser = await launch(name);
  });
  after(async () => {
    await browser?.close();
    site?.server.close();
  });

  return async function openPage(
    t,
    { viewport = DESKTOP, media, address = '', prepare, ready = 'canvas' } = {},
  ) {
    const profile = await browser.createBrowserContext();
    const page = await profile.newPage();
    const { href } = new URL(address, site.url);
    // A file may fetch only itself, and a site only what lies in its folder.
    const own = href.startsWith('file:') ? href.split('#')[0] : new URL('.', href).href;
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(own) && !/^(data|blob):/.test(url)) faults.push(`Fetched ${url}`);
    });
    t.after(async () => {
      await profile.close();
      assert.deepEqual(faults, []);
    });

    await page.setViewport(viewport);
    if (media) {
      const features = Object.entries(media).map(([name, value]) => ({ name, value }));
      await page.emulateMediaFeatures(features);
    }
    await prepare?.(page);
    await page.goto(href);
    await page.waitForSelector(ready);
    return page;
  };
}
