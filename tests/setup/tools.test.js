// Set-up on machines that lack things. Each is a folder of stand-in programs, which is all of PATH.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findProgram } from '../../scripts/commands.js';
import { ROOT, scratchFolder } from '../cli/command.js';

const CP = findProgram('cp');
const APT_GET = `case "$*" in *emscripten*) ${CP} "$PATH/cmake" "$PATH/emcmake";; esac`;
const SUDO = 'shift; exec "$@"';
const INSTALL = 'install --yes --no-install-recommends';

function setUp(t, tools, { programs, uid = 0, env }) {
  const folder = scratchFolder(t);
  const log = join(folder, 'calls');
  symlinkSync(findProgram('env'), join(folder, 'env'));
  for (const [name, body] of Object.entries(programs)) {
    const script = `#!/bin/sh\necho "${name} $*" >> "$PATH/calls"\n${body}\n`;
    writeFileSync(join(folder, name), script, { mode: 0o755 });
  }
  const program = `import { main } from './scripts/commands.js';
    import { ensureTools } from './scripts/setup/tools.js';
    process.getuid = () => ${uid};
    await main(() => ensureTools(${JSON.stringify(tools)}));`;
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
    env: { PATH: folder, ...env },
    encoding: 'utf8',
  });
  const calls = existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n') : [];
  return { status, stderr, calls };
}

test('with nothing missing, nothing is run or said', (t) => {
  const programs = { cmake: '', emcmake: '', 'apt-get': APT_GET };
  const outcome = setUp(t, ['cmake', 'emscripten'], { programs });
  assert.deepEqual(outcome, { status: 0, stderr: '', calls: [] });
});

test('root is told what is missing, and only that is installed', (t) => {
  const programs = { cmake: '', 'apt-get': APT_GET };
  assert.deepEqual(setUp(t, ['cmake', 'emscripten'], { programs }), {
    status: 0,
    stderr: 'Installing with apt-get: emscripten\n',
    calls: ['apt-get -q update', `apt-get -q ${INSTALL} emscripten`],
  });
});

test('another user goes through sudo, in the form that never asks', (t) => {
  const programs = { cmake: '', true: '', 'apt-get': APT_GET, sudo: SUDO };
  const { status, calls } = setUp(t, ['emscripten'], { programs, uid: 1000 });
  assert.equal(status, 0);
  assert.match(calls.at(-2), /^sudo -n .*noninteractive apt-get -q install .* emscripten$/);
});

test('where sudo wants a password and there is no terminal, the commands are given', (t) => {
  const programs = { 'apt-get': APT_GET, sudo: 'exit 1' };
  const tools = ['emscripten', 'chromium', 'firefox'];
  const { status, stderr, calls } = setUp(t, tools, { programs, uid: 1000 });
  assert.deepEqual({ status, calls }, { status: 1, calls: ['sudo -n true'] });
  assert.ok(
    stderr.includes(`sudo apt-get ${INSTALL} emscripten chromium-headless-shell firefox-esr\n`),
  );
});

test('without apt, each missing tool comes with a way to get it', (t) => {
  const { status, stderr } = setUp(t, ['cmake', 'emscripten'], { programs: { cmake: '' } });
  assert.equal(status, 1);
  assert.match(stderr, /emscripten: .*emsdk/);
  assert.doesNotMatch(stderr, /cmake/);
});

test("a failed install shows apt's own words", (t) => {
  const programs = { 'apt-get': 'echo "E: Unable to locate package" >&2; exit 100' };
  const { status, stderr } = setUp(t, ['emscripten'], { programs });
  assert.equal(status, 1);
  assert.match(stderr, /E: Unable to locate package\n/);
});

test('a setting may name a browser, but must name one that exists', (t) => {
  const using = (program) =>
    setUp(t, ['chromium'], { programs: {}, env: { FIREDRILL_CHROMIUM: program } });
  assert.equal(using(process.execPath).status, 0);
  assert.match(using('/no/such/browser').stderr, /FIREDRILL_CHROMIUM .* not a program/);
});
