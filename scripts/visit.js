/** @import { Page } from 'puppeteer-core' */

import { serveFolder } from '../cli/static-server.js';
import { launch } from './browsers.js';
import { DIST } from './project.js';

/**
 * Serves dist/ on loopback, and keeps a blank tab of Chromium for the length of one call.
 * @template T
 * @param {(page: Page, address: string) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function visitSite(use) {
  const browser = await launch('chromium');
  const { server, url } = await serveFolder(DIST, 0);
  try {
    return await use(await browser.newPage(), url);
  } finally {
    await browser.close();
    server.close();
  }
}
