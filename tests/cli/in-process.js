// Runs the firedrill command inside the test's own process, which spares a start of Node. Await
// each call before the next. What needs pipes or signals takes a real process, from command.js.

import { Readable, Writable } from 'node:stream';
import * as program from '../../cli/program.js';

export async function firedrill(args, { input = '', cwd = process.cwd() } = {}) {
  const written = { stdout: '', stderr: '' };
  const collect = (name) =>
    new Writable({
      write(chunk, _, done) {
        written[name] += chunk;
        done();
      },
    });
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: collect('stdout'),
    stderr: collect('stderr'),
  };
  const before = { cwd: process.cwd(), exitCode: process.exitCode };
  const real = Object.getOwnPropertyDescriptors(process);
  process.chdir(cwd);
  process.exitCode = 0;
  for (const [name, value] of Object.entries(streams)) {
    Object.defineProperty(process, name, { value, configurable: true });
  }
  try {
    await program.firedrill(args);
    return { status: process.exitCode, ...written };
  } finally {
    for (const name of Object.keys(streams)) Object.defineProperty(process, name, real[name]);
    process.exitCode = before.exitCode;
    process.chdir(before.cwd);
  }
}

/** Runs a subcommand on a scenario that it reads from standard input. */
export function onScenario(command, scenario, args = [], options = {}) {
  return firedrill([command, '-', ...args], { input: JSON.stringify(scenario), ...options });
}
