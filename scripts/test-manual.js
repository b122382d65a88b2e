// npm run test:manual                  every sample of the manual, at its full length
// npm run test:manual -- --no-clone    all but the clone's own commands, such as "npm test"
// npm run test:manual -- docs/flow.md  those on some pages

/** @import { ToolName } from './setup/tools.js' */

import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main, run, ScriptError } from './commands.js';
import { isWithin } from './project.js';
import { ensureTools } from './setup/tools.js';

await main(async () => {
  const args = process.argv.slice(2);
  const paths = args.filter((arg) => arg !== '--no-clone');
  await withBuildLock(buildProduct);
  // These need the npm packages, which the build has just installed.
  const { manualPages } = await import('./manual/pages.js');
  const { samplesIn } = await import('./manual/samples.js');

  const pagesAt = (/** @type {string} */ path) => {
    const pages = manualPages().filter((page) => isWithin(page, path));
    if (pages.length === 0) throw new ScriptError(`There is no page of the manual at ${path}.`);
    return pages;
  };
  const pages = paths.length > 0 ? paths.flatMap(pagesAt) : manualPages();
  const needed = pages.flatMap(samplesIn).flatMap(({ marks }) => marks.needs ?? []);
  ensureTools(/** @type {ToolName[]} */ ([...new Set(['chromium', ...needed])]));

  const clone = !args.includes('--no-clone');
  process.env.FIREDRILL_SAMPLES = JSON.stringify({ pages, full: true, clone });
  run([process.execPath, '--test-reporter=spec', 'tests/docs/samples.test.js']);
});
