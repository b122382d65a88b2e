// The npm packages. An entry script may import them only after `ensurePackages`.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../commands.js';
import { ROOT } from '../project.js';

/** Installs the locked versions, unless they are there already. */
export function ensurePackages() {
  const missing = missingPackages(ROOT);
  if (missing.length === 0) return;
  console.error(`Installing npm packages: ${missing.join(', ')}`);
  // Without --ignore-scripts, npm would run our own `prepare`, which is the build.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // `npm pack --dry-run` and `npm install --global` hand their settings down to their scripts.
  run(['npm', 'ci', ...flags, '--dry-run=false', '--global=false'], { quiet: true });
}

/**
 * @param {string} root A folder with a package-lock.json.
 * @returns {string[]} The direct dependencies that are absent or at another version.
 */
export function missingPackages(root) {
  const { packages } = readJson(join(root, 'package-lock.json'));
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const manifest = join(root, 'node_modules', name, 'package.json');
    const locked = packages[`node_modules/${name}`].version;
    return !existsSync(manifest) || readJson(manifest).version !== locked;
  });
}

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}
