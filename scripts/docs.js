// npm run docs: rewrites the page of the manual that comes from the engine.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withBuildLock } from './build/lock.js';
import { buildEngine } from './build/product.js';
import { main } from './commands.js';
import { parameterPage } from './docs/parameter-page.js';
import { ROOT } from './project.js';

await main(async () => {
  await withBuildLock(buildEngine);
  const { loadEngine } = await import('../web/lib/index.js');
  writeFileSync(join(ROOT, 'docs', 'parameters.md'), parameterPage(await loadEngine()));
});
