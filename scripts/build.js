// npm run build             everything, into dist/
// npm run build -- engine   only the wasm module, which is all that web/lib and cli need

import { buildWasm, WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main, ScriptError } from './commands.js';
import { ensureTools } from './setup/tools.js';

await main(async () => {
  const part = process.argv.slice(2).join(' ');
  if (part === '') return withBuildLock(buildProduct);
  if (part !== 'engine') throw new ScriptError('Usage: npm run build [-- engine]');
  ensureTools(WASM_TOOLS);
  await withBuildLock(buildWasm);
});
