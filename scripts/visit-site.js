/** @import { Page } from 'puppeteer-core' */

import { serveFolder } from '../cli/static-server.js';
import { launch } from './browsers.js';
import { DIST } from './project.js';

/**
 * Serves dist/ on loopback, and keeps a blank tab of a browser for the length of one call.
 * @template T
 * @param {(page: Page, address: string) => Promise<T>} use
 * @param {'chromium' | 'firefox'} [browserName]
 * @returns {Promise<T>}
 */
export async function visitSite(use, browserName = 'chromium') {
  const browser = await launch(browserName);
  const { server, url } = await serveFolder(DIST, 0);
  try {
    return await use(await browser.newPage(), url);
  } finally {
    await browser.close();
    server.close();
  }
}
