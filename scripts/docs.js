// npm run docs: rewrites the page of the manual that comes from the engine.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildWasm, WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { main } from './commands.js';
import { parameterPage } from './docs/parameter-page.js';
import { ROOT } from './project.js';
import { ensureTools } from './setup/tools.js';

await main(async () => {
  ensureTools(WASM_TOOLS);
  await withBuildLock(buildWasm);
  const { loadEngine } = await import('../web/lib/index.js');
  writeFileSync(join(ROOT, 'docs', 'parameters.md'), parameterPage(await loadEngine()));
});
