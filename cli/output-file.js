import { constants, createWriteStream, existsSync, rmSync, statSync } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { asInputError } from './exit-status.js';

const INTERRUPTS = /** @type {const} */ (['SIGHUP', 'SIGINT', 'SIGTERM']);

/**
 * Streams text to a file. A file that is there already stays as it was until the new one is whole.
 * @param {string} path
 * @param {Iterable<string>} pieces
 */
export async function writeOutputFile(path, pieces) {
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
 * @param {string} a
 * @param {string} b
 */
export function isSameFile(a, b) {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true }));
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

/**
 * @param {string} path
 * @param {Iterable<string>} pieces
 * @param {number} [mode] The permissions of the file that is there.
 */
async function replace(path, pieces, mode) {
  // A rename asks only the folder, and would replace a read-only file.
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
