// The engine as a C library: built, tested and installed by CMake, and used from C and from C++.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { BUILD, ROOT } from '../../scripts/project.js';
import { ensureCjson } from '../../scripts/setup/cjson.js';
import { scratchFolder } from '../cli/command.js';
import { engine } from './drills.js';

const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });

test('the checks that CTest runs pass, under the sanitizers', () => {
  assert.match(run('ctest', '--test-dir', join(BUILD, 'native')), /100% tests passed.* out of 3/);
});

test('the installed library', async (t) => {
  const scratch = scratchFolder(t);
  const [folder, prefix] = [join(BUILD, 'library'), join(scratch, 'prefix')];
  const settings = [
    `-DCJSON_SOURCE_DIR=${ensureCjson()}`,
    '-DCMAKE_BUILD_TYPE=Debug',
    '-DCMAKE_EXPORT_COMPILE_COMMANDS=ON',
    '-DBUILD_TESTING=OFF',
  ];
  run('cmake', '-S', ROOT, '-B', folder, ...settings);
  run('cmake', '--build', folder);
  run('cmake', '--install', folder, '--prefix', prefix);
  const [{ steps }] = engine.run('{ "map": ["DD.L......E"] }').runs;
  const output = new RegExp(`^step 3:( \\(\\d+, 0\\)){3}\n.*^evacuated after ${steps} steps`, 'ms');

  await t.test('is built as its build type says, with none of our own checks', () => {
    const commands = readFileSync(join(folder, 'compile_commands.json'), 'utf8');
    assert.match(commands, / -g /);
    assert.doesNotMatch(commands, / -O|-Werror|-fsanitize|NDEBUG/);
  });

  await t.test('serves the example through find_package, with the result of the wasm', () => {
    const example = join(scratch, 'example');
    run('cmake', '-S', join(ROOT, 'examples/c'), '-B', example, `-DCMAKE_PREFIX_PATH=${prefix}`);
    run('cmake', '--build', example);
    assert.match(run(join(example, 'step')), output);
  });

  await t.test('serves it as C++, with its one header', () => {
    const headers = join(prefix, 'include/firedrill');
    assert.deepEqual(readdirSync(headers), ['drill.h']);
    const library = readdirSync(prefix, { recursive: true }).find((file) => file.endsWith('.a'));
    const source = ['-x', 'c++', join(ROOT, 'examples/c/step.c'), '-x', 'none'];
    const flags = ['-std=c++11', '-Wall', '-Wextra', '-Wpedantic', '-Werror', '-I', headers];
    run('c++', ...flags, ...source, join(prefix, library), '-o', join(scratch, 'step'));
    assert.match(run(join(scratch, 'step')), output);
  });
});
