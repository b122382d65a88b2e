// npm run test:stalls    the whole search for drills that stall, of which `npm test` runs a part

import { buildWasm, WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { main, run } from './commands.js';
import { ensurePackages } from './setup/packages.js';
import { ensureTools } from './setup/tools.js';

await main(async () => {
  ensureTools(WASM_TOOLS);
  ensurePackages();
  await withBuildLock(buildWasm);
  process.env.FIREDRILL_STALLS = 'all';
  run([process.execPath, '--test-reporter=spec', 'tests/engine/stalls.test.js']);
});
