import assert from 'node:assert/strict';
import { execFile, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { withBuildLock } from '../../scripts/build/lock.js';
import { ROOT, scratchFolder } from '../cli/command.js';

test('builds that overlap take turns', async (t) => {
  const folder = scratchFolder(t);
  const program = `import { appendFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { withBuildLock } from './scripts/build/lock.js';
    const [log, lock] = process.argv.slice(1);
    await withBuildLock(async () => {
      appendFileSync(log, '(');
      await setTimeout(400);
      appendFileSync(log, ')');
    }, lock);`;
  const args = ['--input-type=module', '-e', program, join(folder, 'log'), join(folder, 'lock')];
  await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, args, { cwd: ROOT })),
  );
  assert.equal(readFileSync(join(folder, 'log'), 'utf8'), '()()()');
});

test("an interrupted build's lock stops nobody", { timeout: 20_000 }, async (t) => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const folder = scratchFolder(t, { lock: `${pid}` });
  assert.equal(await withBuildLock(() => 'built', join(folder, 'lock')), 'built');
});

test('a build that fails leaves no lock', async (t) => {
  const folder = scratchFolder(t);
  const failing = () => Promise.reject(new Error('no compiler'));
  await assert.rejects(withBuildLock(failing, join(folder, 'lock')), /no compiler/);
  assert.deepEqual(readdirSync(folder), []);
});
