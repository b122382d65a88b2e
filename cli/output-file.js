import { constants, createWriteStream, existsSync, rmSync, statSync } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { asInputError, InputError } from './exit-status.js';
import { print } from './terminal.js';

const STANDARD_OUTPUT = '-';
const INTERRUPTS = /** @type {const} */ (['SIGHUP', 'SIGINT', 'SIGTERM']);

/**
 * Streams text to a file. A file that is there already stays as it was until the new one is whole.
 * @param {string} path Or `-`, for standard output.
 * @param {Iterable<string> | AsyncIterable<string>} pieces
 */
export async function writeOutputFile(path, pieces) {
  if (path === STANDARD_OUTPUT) return print(pieces);
  try {
    const existing = await stat(path).catch(() => undefined);
    if (!existing) await replace(path, pieces);
    else if (existing.isFile()) await replace(await realpath(path), pieces, existing.mode);
    // A pipe or a device is there to be written to, not replaced.
    else await pipeline(pieces, createWriteStream(path));
  } catch (error) {
    throw asInputError(error, `Cannot write ${path}`);
  }
}

/**
 * @param {string} path
 * @returns {import('node:fs').Stats | undefined} Of what is there already.
 */
export function outputStats(path) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw asInputError(error, `Cannot write ${path}`);
  }
}

/**
 * Call it before the work, for every file that a command will replace.
 * @param {{ path?: string }} source
 * @param {string | undefined} output
 * @param {string} [option] The one that named the output.
 * @throws {InputError} If the output is the scenario's own file, under any name.
 */
export function protectScenario({ path }, output, option = '-o') {
  if (!path || !output || output === STANDARD_OUTPUT || !existsSync(output)) return;
  const [read, written] = [path, output].map((file) => statSync(file, { bigint: true }));
  if (!read.isFile() || read.dev !== written.dev || read.ino !== written.ino) return;
  throw new InputError(`${option} ${output} would overwrite the scenario. Name another file.`);
}

/**
 * @param {string} path
 * @param {Iterable<string> | AsyncIterable<string>} pieces
 * @param {number} [mode] The permissions of the file that is there.
 */
async function replace(path, pieces, mode) {
  // A rename checks only the folder's permissions, and would replace a read-only file.
  if (mode !== undefined) await access(path, constants.W_OK);
  const draft = `${path}.${process.pid}.tmp`;
  const discard = () => rmSync(draft, { force: true });
  /** @param {NodeJS.Signals} signal */
  const abandon = (signal) => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, abandon);
  // A closed standard output ends the process at once.
  process.once('exit', discard);
  try {
    await pipeline(pieces, createWriteStream(draft, { mode }));
    // Some file systems, such as FAT, have no permissions to keep.
    if (mode !== undefined) await chmod(draft, mode).catch(() => {});
    await rename(draft, path);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, abandon);
    process.off('exit', discard);
    await rm(draft, { force: true });
  }
}
