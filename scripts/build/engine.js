// The C engine, through CMake: as the wasm module, and natively, with its assertions,
// under the sanitizers.

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { run } from '../commands.js';
import { BUILD, ROOT } from '../project.js';
import { ensureCjson } from '../setup/cjson.js';
import { writeOutput } from './output.js';

/** @import { ToolName } from '../setup/tools.js' */

/** @type {ToolName[]} */
export const WASM_TOOLS = ['cmake', 'make', 'emscripten', 'zopfli'];
/** @type {ToolName[]} */
export const NATIVE_TOOLS = ['cmake', 'make', 'cc'];

const WASM_BUILD = join(BUILD, 'wasm');
const NATIVE_BUILD = join(BUILD, 'native');
const CUSTOM_SECTION_ID = 0;

/** Writes dist/firedrill.wasm, and dist/engine-wasm.js, which is how web/lib loads it. */
export function buildWasm() {
  console.error('Building the engine');
  configure(['emcmake', 'cmake'], WASM_BUILD, [
    '-DCMAKE_BUILD_TYPE=Release',
    '-DFIREDRILL_SANITIZE=OFF',
  ]);
  compile(WASM_BUILD);

  const path = join(WASM_BUILD, 'firedrill.wasm');
  const wasm = readFileSync(path);
  // Ordinary gzip, which browsers unpack, but 4 KB smaller than zlib's best.
  const packed = execFileSync('zopfli', ['-c', path]).toString('base64');
  const notice = `The firedrill engine contains cJSON.\n\n${cjsonLicence()}\n`;
  writeOutput('firedrill.wasm', Buffer.concat([wasm, customSection('notice', notice)]));
  // Bundlers keep a comment that opens with "/*!", so the notice goes wherever the module goes.
  writeOutput('engine-wasm.js', `/*! ${notice}*/\nexport default '${packed}';\n`);
}

/**
 * A named section, which may follow a wasm module and which hosts ignore.
 * @param {string} name
 * @param {string} text
 */
function customSection(name, text) {
  const content = Buffer.concat([withLength(Buffer.from(name)), Buffer.from(text)]);
  return Buffer.concat([Buffer.of(CUSTOM_SECTION_ID), withLength(content)]);
}

/** @param {Buffer} bytes Their count goes before them, in LEB128. */
function withLength(bytes) {
  const digits = [];
  let rest = bytes.length;
  for (; rest >= 0x80; rest >>>= 7) digits.push(0x80 | (rest & 0x7f));
  return Buffer.concat([Buffer.of(...digits, rest), bytes]);
}

/** Builds each program of tests/native into build/native. */
export function buildNative() {
  console.error('Building the native test programs');
  compile(configureNative());
}

/** @returns {string} The build folder, which now holds a compile_commands.json. */
export function configureNative() {
  configure(['cmake'], NATIVE_BUILD, [
    '-DCMAKE_BUILD_TYPE=Debug',
    '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
    '-DFIREDRILL_SANITIZE=ON',
  ]);
  return NATIVE_BUILD;
}

/** The licence of the cJSON that went into the module. */
export function cjsonLicence() {
  return readFileSync(join(WASM_BUILD, 'cJSON-LICENSE'), 'utf8').trim();
}

/**
 * @param {string[]} cmake
 * @param {string} folder
 * @param {string[]} settings
 */
function configure(cmake, folder, settings) {
  const cjson = ensureCjson();
  if (!cjson && !existsSync(join(folder, '_deps'))) {
    console.error("Fetching cJSON's source with CMake and git");
  }
  const ours = [`-DCJSON_SOURCE_DIR=${cjson}`, '-DFIREDRILL_WERROR=ON'];
  run([...cmake, '-S', ROOT, '-B', folder, ...ours, ...settings], { quiet: true });
}

/** @param {string} folder */
function compile(folder) {
  run(['cmake', '--build', folder, '--parallel', `${availableParallelism()}`], { quiet: true });
}
