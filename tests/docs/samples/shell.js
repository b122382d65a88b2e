// Running a sample's commands: as they stand, shortened, or in a clone.

import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../../scripts/project.js';

const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const { FIREDRILL_SAMPLES, NODE_TEST_CONTEXT, ...readersEnvironment } = process.env;

/** Runs a program in the reader's folder, and returns what it printed. */
export function execute([program, ...args], { folder, env }, allowed = [0]) {
  const PATH = [join(folder, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    // Offline, npx cannot take another package of the same name.
    env: { ...readersEnvironment, ...env, PATH, npm_config_offline: 'true' },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  assert.ifError(error);
  assert.ok(allowed.includes(status), `${args.at(-1)}\nended with status ${status}:\n${stderr}`);
  return stdout;
}

export const shell = (code, reader, allowed) => execute(['sh', '-ec', code], reader, allowed);

/** Runs the firedrill commands in a long sample, each with as little work as it accepts. */
export function runShortened(code, reader) {
  const commands = code.replace(/\\\n/g, ' ').match(/\bfiredrill [a-z]+.*?(?= +#| :::|'|$)/gm);
  for (const command of commands ?? []) {
    if (/^firedrill merge | --(from|grid) /.test(command)) checkOptions(command, reader);
    else if (command.startsWith('firedrill reproduce')) {
      // With one drill a case its checks fail by chance, which has the status of a crash.
      assert.match(shell(`${command} --runs 1 --jobs 1`, reader, [0, 1]), /^Checks: \d+ hold/m);
    } else shell(shortened(command), reader);
  }
}

function shortened(command) {
  const short = command
    .replace(/\{\}|\$SLURM_\w+/g, '1')
    .replace(/ --(runs|budget|jobs) \d+/g, '')
    .replace(
      /^firedrill (run|compare|strategies|report|flow|sweep|sensitivity)\b/,
      '$& --runs 2 --jobs 1',
    )
    .replace(/^firedrill plan\b/, '$& --budget 200')
    .replace(/^firedrill verify(?= --|$)/, '$& rimea-1 --jobs 1');
  // A global analysis needs its whole grid. A sweep can do with the corners.
  return /^firedrill sweep/.test(short)
    ? short.replace(/=([\d.]+):([\d.]+):[\d.]+/g, '=$1,$2')
    : short;
}

/** For a command that reads what only the whole study writes. */
function checkOptions(command, reader) {
  const help = shell(`firedrill ${command.split(' ')[1]} --help`, reader);
  for (const option of command.match(/(?<= )--?[a-z][\w-]*/g) ?? []) {
    assert.match(help, new RegExp(`^ {2}(-\\w, )?${option}\\b`, 'm'), `${command}: no ${option}`);
  }
}

export function assertScriptsExist(text) {
  for (const [command, name] of text.matchAll(/\bnpm run ([\w:-]+)/g)) {
    assert.ok(name in scripts, `package.json has nothing for "${command}".`);
  }
}

/**
 * Runs each line by itself, so that one which serves the page can be visited and then stopped.
 * A global install goes into `prefix`.
 */
export async function runInClone(code, clone, prefix) {
  const PATH = [join(prefix, 'bin'), process.env.PATH].join(delimiter);
  const env = { ...readersEnvironment, PATH, npm_config_prefix: prefix };
  let output = '';
  for (const command of code.split('\n')) {
    const stdio = ['ignore', 'pipe', 'inherit'];
    const child = spawn('sh', ['-ec', command], { cwd: clone, env, stdio, detached: true });
    const ended = once(child, 'close');
    let visited;
    for await (const line of createInterface(child.stdout)) {
      output += `${line}\n`;
      const [address] = line.match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (!address || !/^(npm start|firedrill serve)/.test(command) || visited) continue;
      visited = await fetch(address)
        .then((response) => response.text())
        .finally(() => process.kill(-child.pid));
    }
    const [status] = await ended;
    if (visited) assert.match(visited, /<!doctype html>/i);
    else assert.equal(status, 0, `${command}\n${output.slice(-4000)}`);
  }
  return output;
}
