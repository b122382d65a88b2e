// How files are bundled, and how they reach dist/.

/** @import { BuildOptions } from 'esbuild' */

import {
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DIST, filesIn, ROOT } from '../project.js';

/**
 * Bundles and minifies in memory.
 * @param {string} entry From the project's root.
 * @param {BuildOptions} options
 */
export async function bundle(entry, options) {
  // A fresh clone loads this module before it has any npm package.
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, entry)],
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    ...options,
    write: false,
  });
  return outputFiles;
}

/**
 * Writes a file of dist/ in one step, and only if it differs, so that a server or a test that is
 * running never reads half of it.
 * @param {string} name From dist/.
 * @param {string | Uint8Array} content
 */
export function writeOutput(name, content) {
  const path = join(DIST, name);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return;
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/**
 * Writes a folder of dist/, and removes from it what an earlier build has left.
 * @param {string} folder From dist/.
 * @param {Map<string, string | Uint8Array>} files By their paths within it.
 */
export function writeFolder(folder, files) {
  for (const [name, content] of files) writeOutput(join(folder, name), content);
  for (const file of filesIn(join('dist', folder), /./)) {
    const path = join(ROOT, file);
    if (!files.has(relative(join(DIST, folder), path)) && statSync(path).isFile()) rmSync(path);
  }
}
