// npm run picture: takes the manual's pictures from the real page.

/** @import { Page } from 'puppeteer-core' */

import { join } from 'node:path';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main } from './commands.js';
import { ROOT } from './project.js';
import { ensureTools } from './setup/tools.js';

/** How far into the built-in drill the class is on its way down the corridor. */
const SHARE_OF_RUN = 0.4;

await main(async () => {
  ensureTools(['chromium']);
  await withBuildLock(buildProduct);
  const { visitSite } = await import('./visit-site.js');
  await visitSite(async (page, address) => {
    // The drill waits at its start, so the pictures are the same each time.
    await page.emulateMediaFeatures([
      { name: 'prefers-reduced-motion', value: 'reduce' },
      { name: 'prefers-color-scheme', value: 'light' },
    ]);
    await page.setViewport({ width: 1200, height: 780, deviceScaleFactor: 1.25 });
    await showBuiltInDrill(page, address);
    await take(page, 'docs/page.png');
    await showTutorialDrill(page, address);
    await take(page, 'docs/tutorial.png');
  });
});

/**
 * @param {Page} page
 * @param {string} address
 */
async function showBuiltInDrill(page, address) {
  await page.goto(address);
  const timeline = await page.waitForSelector('input.timeline[aria-busy=false]');
  await timeline?.evaluate((input, share) => {
    input.valueAsNumber = Math.round(share * Number(input.max));
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }, SHARE_OF_RUN);
}

/**
 * @param {Page} page
 * @param {string} address
 */
async function showTutorialDrill(page, address) {
  const { createLink } = await import('../web/lib/index.js');
  const { samplesIn } = await import('./manual/samples.js');
  const [scenario] = samplesIn('docs/tutorial.md').filter(({ language }) => language === 'json');
  await page.goto('about:blank');
  await page.goto(await createLink(scenario.code, address));
  await page.locator('[role=tab]::-p-text(Results)').click();
  await page.waitForSelector('.ensemble[aria-busy=false] .chart svg');
}

/**
 * @param {Page} page
 * @param {`${string}.png`} file From the project's root.
 */
async function take(page, file) {
  await page.waitForNetworkIdle();
  await page.screenshot({ path: join(ROOT, file) });
  console.error(`Wrote ${file}`);
}
