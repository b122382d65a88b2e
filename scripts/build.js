// npm run build             everything, into dist/
// npm run build -- engine   only what web/lib and cli need

import { withBuildLock } from './build/lock.js';
import { buildEngine, buildProduct } from './build/product.js';
import { main, ScriptError } from './commands.js';

await main(async () => {
  const part = process.argv.slice(2).join(' ');
  if (part === '') return withBuildLock(buildProduct);
  if (part !== 'engine') throw new ScriptError('Usage: npm run build [-- engine]');
  await withBuildLock(buildEngine);
});
