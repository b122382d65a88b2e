// Finding and running other programs.

import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { ROOT } from './project.js';

/** A failure that its message explains in full, so that a stack trace would only hide it. */
export class ScriptError extends Error {}

/**
 * Runs the body of an entry script.
 * @param {() => void | Promise<void>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/**
 * @param {string} name A program's name or path.
 * @returns {string | undefined} Its path, if it can be run.
 */
export function findProgram(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

/** @param {string} path */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** @param {string} name A program that one of our npm packages provides. */
export function packageProgram(name) {
  return join(ROOT, 'node_modules', '.bin', name);
}

/**
 * Runs a program to its end. It gets no input, so it cannot wait for any.
 * @param {string[]} command The program and its arguments.
 * @param {{ cwd?: string, quiet?: boolean }} [options] A quiet program's output is returned, and
 *   shown only if it fails.
 * @returns {string}
 * @throws {ScriptError}
 */
export function run([program, ...args], { cwd = ROOT, quiet = false } = {}) {
  const output = quiet ? 'pipe' : 'inherit';
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', output, output],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw new ScriptError(`Could not run ${program}: ${error.message}`);
  if (status === 0) return stdout ?? '';
  const ending = signal ?? `status ${status}`;
  throw new ScriptError(`${stdout ?? ''}${stderr ?? ''}${program} failed with ${ending}.`);
}

/**
 * @param {string[]} command
 * @returns {boolean}
 */
export function succeeds([program, ...args]) {
  return spawnSync(program, args, { stdio: 'ignore' }).status === 0;
}
