// Runs the firedrill command as a user would: in a process and a folder of its own.

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(ROOT, 'cli', 'firedrill.js');

/** Runs to the end. The options are those of `spawnSync`. */
export function firedrill(args, { bin = BIN, ...options } = {}) {
  return spawnSync(process.execPath, [bin, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    ...options,
  });
}

/** Runs a subcommand on a scenario that it reads from standard input. */
export function onScenario(command, scenario, args = [], options = {}) {
  return firedrill([command, '-', ...args], { input: JSON.stringify(scenario), ...options });
}

/** Starts `serve`, for the length of the test, and returns the address that it prints. */
export async function serve(t, port, { bin = BIN, ...options } = {}) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', `${port}`], options);
  t.after(() => child.kill());
  for await (const line of createInterface(child.stdout)) return new URL(line.match(/http\S+/)[0]);
  throw new Error('serve ended without printing an address');
}

/** A folder with these files in it, for the length of the test. */
export function scratchFolder(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'firedrill-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
