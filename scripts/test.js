// npm test                   every test
// npm test -- tests/engine   those in some folders or files; flags go to Node's test runner

import { availableParallelism } from 'node:os';
import { buildNative, NATIVE_TOOLS, WASM_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { buildProduct } from './build/product.js';
import { main, run, ScriptError } from './commands.js';
import { filesIn, isWithin } from './project.js';
import { ensureTools } from './setup/tools.js';

await main(async () => {
  const args = process.argv.slice(2);
  const flags = args.filter((arg) => arg.startsWith('-'));
  const paths = args.filter((arg) => !arg.startsWith('-'));
  const files = new Set((paths.length > 0 ? paths : ['tests']).flatMap(testsAt));

  ensureTools([...new Set([...WASM_TOOLS, ...NATIVE_TOOLS]), 'c++', 'chromium', 'firefox']);
  await withBuildLock(buildProduct);
  await withBuildLock(buildNative);
  // Node parses these certificates at each of some hundred starts, and no test uses TLS.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // By itself Node leaves a core idle, which is half of a small machine.
  const settings = ['--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
  run([process.execPath, '--test', ...settings, ...flags, ...files]);
});

/** @param {string} path A folder or a file. */
function testsAt(path) {
  const files = filesIn('tests', /\.test\.js$/).filter((file) => isWithin(file, path));
  if (files.length === 0) throw new ScriptError(`There is no *.test.js file at ${path}.`);
  return files;
}
