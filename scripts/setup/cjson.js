// cJSON's source. Debian's libcjson-dev has none, and a wasm build cannot use its library.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findProgram, run, ScriptError, succeeds } from '../commands.js';
import { BUILD } from '../project.js';
import { asSourceEntries } from './apt-sources.js';
import { ensureTools } from './tools.js';

const SOURCE = join(BUILD, 'cjson');
const SCRATCH = join(BUILD, 'apt');

/** @returns {string} The folder that holds cJSON.c, or '' to leave the fetching to CMake. */
export function ensureCjson() {
  const chosen = process.env.CJSON_SOURCE_DIR;
  if (chosen) {
    if (existsSync(join(chosen, 'cJSON.c'))) return resolve(chosen);
    throw new ScriptError(`CJSON_SOURCE_DIR is "${chosen}", which holds no cJSON.c.`);
  }
  if (existsSync(SOURCE)) return SOURCE;
  if (!findProgram('apt-get')) return '';

  ensureTools(['dpkg-source']);
  console.error("Fetching cJSON's source with apt-get, into build/cjson");
  try {
    renameSync(fetchWithApt(), SOURCE);
    return SOURCE;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw new ScriptError(
      `${error.message}\nCheck the network, or get https://github.com/DaveGamble/cJSON ` +
        'and set CJSON_SOURCE_DIR to its folder.',
    );
  } finally {
    rmSync(SCRATCH, { recursive: true, force: true });
  }
}

/**
 * Gives apt lists and a cache of its own, so that it needs no root and leaves the system as it was.
 * @returns {string} The unpacked source.
 */
function fetchWithApt() {
  rmSync(SCRATCH, { recursive: true, force: true });
  const [sources, lists, cache, download] = ['sources', 'lists', 'cache', 'download'].map((name) =>
    join(SCRATCH, name),
  );
  for (const folder of [sources, join(lists, 'partial'), cache, download]) {
    mkdirSync(folder, { recursive: true });
  }
  systemSourceFiles().forEach((path, index) => {
    const entries = asSourceEntries(path, readFileSync(path, 'utf8'));
    writeFileSync(join(sources, `${index}-${basename(path)}`), entries);
  });

  const aptGet = [
    'apt-get',
    `-oDir::Etc::SourceParts=${sources}`,
    '-oDir::Etc::SourceList=/dev/null',
    `-oDir::State::Lists=${lists}`,
    `-oDir::Cache=${cache}`,
  ];
  // Third-party repositories often have no sources, which fails the update but does no harm.
  if (!succeeds([...aptGet, 'update'])) console.error('Some repositories gave no source lists.');
  run([...aptGet, 'source', 'cjson'], { cwd: download, quiet: true });

  const unpacked = readdirSync(download).find((name) => name.startsWith('cjson-'));
  if (!unpacked) throw new ScriptError('apt-get source unpacked no cjson folder.');
  return join(download, unpacked);
}

function systemSourceFiles() {
  const parts = '/etc/apt/sources.list.d';
  const inParts = existsSync(parts) ? readdirSync(parts).map((name) => join(parts, name)) : [];
  return ['/etc/apt/sources.list', ...inParts].filter(
    (path) => /\.(list|sources)$/.test(path) && existsSync(path),
  );
}
