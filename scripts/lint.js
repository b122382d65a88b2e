// npm run lint             every check, even after one has failed
// npm run lint -- tsc      some of them, by name

import { configureNative, NATIVE_TOOLS } from './build/engine.js';
import { withBuildLock } from './build/lock.js';
import { buildEngine } from './build/product.js';
import { main, packageProgram, run, ScriptError } from './commands.js';
import { includeFaults, readIncludes } from './includes.js';
import { cFiles } from './project.js';
import { ensurePackages } from './setup/packages.js';
import { ensureTools } from './setup/tools.js';

/** @type {Record<string, () => void | Promise<void>>} */
const CHECKS = {
  biome() {
    ensurePackages();
    run([packageProgram('biome'), 'check', '--error-on-warnings']);
  },
  async tsc() {
    // web/lib imports the built module.
    await withBuildLock(buildEngine);
    run([packageProgram('tsc')]);
  },
  includes() {
    const faults = includeFaults(readIncludes());
    if (faults.length > 0) throw new ScriptError(faults.join('\n'));
  },
  'clang-format'() {
    ensureTools(['clang-format']);
    run(['clang-format', '--dry-run', '--Werror', ...cFiles()]);
  },
  async 'clang-tidy'() {
    ensureTools([...NATIVE_TOOLS, 'clang-tidy']);
    const sources = cFiles().filter((file) => file.endsWith('.c'));
    const folder = await withBuildLock(configureNative);
    // Without carets, clang does not count the system headers' hidden warnings after each file.
    const flags = ['--quiet', '--extra-arg=-fno-caret-diagnostics'];
    run(['clang-tidy', ...flags, '-p', folder, ...sources], { quiet: true });
  },
};

await main(async () => {
  const known = Object.keys(CHECKS);
  const names = process.argv.length > 2 ? process.argv.slice(2) : known;
  if (!names.every((name) => known.includes(name))) {
    throw new ScriptError(`Usage: npm run lint [-- ${known.join(' | ')}]`);
  }
  const failed = [];
  for (const name of names) if (!(await passes(name))) failed.push(name);
  if (failed.length > 0) throw new ScriptError(`Failed: ${failed.join(', ')}`);
});

/** @param {string} name */
async function passes(name) {
  console.error(`Checking with ${name}`);
  try {
    await CHECKS[name]();
    return true;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    return false;
  }
}
