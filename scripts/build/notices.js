// The licences of all that ships in dist/.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, ROOT } from '../project.js';
import { cjsonLicence } from './engine.js';
import { writeOutput } from './output.js';

/** The package's name in `from 'name/path'` or `import('@scope/name')`. */
const PACKAGE_IMPORT = /(?:from |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)['/]/g;

export function writeNotices() {
  writeOutput('THIRD-PARTY-NOTICES.txt', thirdPartyNotices());
  writeOutput('LICENSE', `${licenceIn(ROOT)}\n`);
}

/** Packages with the same licence text share one section. */
export function thirdPartyNotices() {
  const holders = new Map([[cjsonLicence(), ['cJSON']]]);
  for (const name of bundledPackages()) {
    const text = licenceIn(join(ROOT, 'node_modules', name));
    holders.set(text, [...(holders.get(text) ?? []), name]);
  }
  return [...holders].map(([text, names]) => `== ${names.join(', ')} ==\n\n${text}\n`).join('\n');
}

/** Those that web/ imports, and those that they need in turn. */
function bundledPackages() {
  const sources = filesIn('web', /\.jsx?$/).map((file) => readFileSync(join(ROOT, file), 'utf8'));
  const names = new Set([...sources.join('').matchAll(PACKAGE_IMPORT)].map(([, name]) => name));
  for (const name of names) {
    const manifest = readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8');
    for (const needed of Object.keys(JSON.parse(manifest).dependencies ?? {})) names.add(needed);
  }
  return [...names].sort();
}

/**
 * @param {string} folder
 * @returns {string}
 */
function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), 'utf8').trim();

  // A package with no such file has its notices in the comments of its code.
  const { main, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const notices = readFileSync(join(folder, main), 'utf8').match(/Copyright .*\w\.?/g);
  if (license !== 'MIT' || !notices) throw new Error(`${folder} ships no licence text.`);
  // Our own licence has the same terms.
  return licenceIn(ROOT).replace(/^Copyright .*/m, () => [...new Set(notices)].join('\n'));
}
