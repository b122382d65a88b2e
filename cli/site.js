// The built page, which several commands hand out or link to.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError } from 'commander';
import { parsePageAddress } from '../web/lib/page-address.js';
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

/** @returns {Promise<string>} The page's address, for a link without --base. */
export async function defaultBase() {
  const { publicAddress } = JSON.parse(await readSiteFile('site.json'));
  return publicAddress || `http://127.0.0.1:${DEFAULT_PORT}/`;
}

/** @param {string} text What follows --base. */
export function address(text) {
  const parsed = /^file:\/\/\//i.test(text) ? new URL(text).href : parsePageAddress(text);
  if (parsed) return parsed;
  throw new InvalidArgumentError('Give an address such as https://example.org/firedrill/.');
}
