import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DIST } from '../project.js';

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
