// npm run picture: takes the README's opening picture from the real page.

import { join } from 'node:path';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main } from './commands.js';
import { ROOT } from './project.js';
import { ensureTools } from './setup/tools.js';

const PICTURE = 'docs/page.png';
/** How far into the built-in drill the class is on its way down the corridor. */
const SHARE_OF_RUN = 0.4;

await main(async () => {
  ensureTools(['chromium']);
  await withBuildLock(buildProduct);
  const { visitSite } = await import('./visit.js');
  await visitSite(async (page, address) => {
    await page.setViewport({ width: 1200, height: 660, deviceScaleFactor: 1.5 });
    // The drill waits at its start, so the picture is the same each time.
    await page.emulateMediaFeatures([
      { name: 'prefers-reduced-motion', value: 'reduce' },
      { name: 'prefers-color-scheme', value: 'light' },
    ]);
    await page.goto(address);
    const timeline = await page.waitForSelector('input.timeline[aria-busy=false]');
    await timeline?.evaluate((input, share) => {
      input.valueAsNumber = Math.round(share * Number(input.max));
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }, SHARE_OF_RUN);
    await page.waitForNetworkIdle();
    await page.screenshot({ path: join(ROOT, PICTURE) });
  });
  console.error(`Wrote ${PICTURE}`);
});
