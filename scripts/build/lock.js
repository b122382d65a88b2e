// Builds share build/, dist/ and node_modules/, so those that overlap in one clone take turns.

import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BUILD } from '../project.js';

const POLL_MILLISECONDS = 200;

/**
 * Does some work while no other process holds the lock. It must not be nested.
 * @template T
 * @param {() => T | Promise<T>} work
 * @param {string} [lock] A file that holds the id of the process whose turn it is.
 * @returns {Promise<T>}
 */
export async function withBuildLock(work, lock = join(BUILD, 'lock')) {
  mkdirSync(dirname(lock), { recursive: true });
  let announced = false;
  while (!take(lock)) {
    const holder = holderOf(lock);
    if (holder === undefined) continue;
    if (!isRunning(holder)) {
      // Another waiter may have cleared the lock and taken it since we read it.
      if (holderOf(lock) === holder) rmSync(lock, { force: true });
      continue;
    }
    if (!announced) {
      console.error(`Waiting for the build in process ${holder}. If it is none, delete ${lock}.`);
    }
    announced = true;
    await sleep(POLL_MILLISECONDS);
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/**
 * A link appears with its content in one step, so nobody reads a lock that is still empty.
 * @param {string} lock
 */
function take(lock) {
  const draft = `${lock}.${process.pid}`;
  writeFileSync(draft, `${process.pid}`);
  try {
    linkSync(draft, lock);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(draft);
  }
}

/** @param {string} lock */
function holderOf(lock) {
  try {
    return Number.parseInt(readFileSync(lock, 'utf8'), 10) || 0;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** @param {number} pid */
function isRunning(pid) {
  // Containers reuse ids, so an interrupted build may have left ours.
  if (pid <= 0 || pid === process.pid) return false;
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
