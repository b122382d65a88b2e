// The built page, which several commands hand out.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from './exit-status.js';

export const SITE = fileURLToPath(new URL('../dist', import.meta.url));
export const DEFAULT_PORT = 8112;

/** @param {string} name A file of the site. */
export function readSiteFile(name) {
  return readFile(join(SITE, name), 'utf8').catch((error) => {
    if (error.code !== 'ENOENT') throw error;
    throw new InputError('The page has not been built. Run `npm run build`.');
  });
}
