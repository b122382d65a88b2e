// npm start [-- --port N]: builds, runs the built-in drill, and serves the page.

import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main } from './commands.js';

await main(async () => {
  await withBuildLock(buildProduct);
  const { firedrill } = await import('../cli/program.js');
  console.error();
  await firedrill(['run']);
  console.error();
  if (!process.exitCode) await firedrill(['serve', ...process.argv.slice(2)]);
});
