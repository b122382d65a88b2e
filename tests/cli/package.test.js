import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { firedrill, ROOT, scratchFolder, serve } from './command.js';

/** Lays the tarball out as `npm install` would, but with no network. */
function installPacked(folder) {
  const pack = ['pack', '--ignore-scripts', '--pack-destination', folder];
  execFileSync('npm', pack, { cwd: ROOT, stdio: 'pipe' });
  const [tarball] = readdirSync(folder);
  const installed = join(folder, 'node_modules', 'firedrill');
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(folder, tarball), '--strip-components=1', '-C', installed]);

  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  }
  return { installed, manifest };
}

test('the packed form', async (t) => {
  const cwd = scratchFolder(t);
  const { installed, manifest } = installPacked(cwd);
  const bin = join(installed, manifest.bin.firedrill);
  const withoutTools = { cwd, env: { PATH: '' } };

  await t.test('runs an example with no compiler in reach', () => {
    const args = ['run', 'map23', '--runs', '4', '--jobs', '2'];
    const { status, stdout } = firedrill(args, { bin, ...withoutTools });
    assert.deepEqual({ status, stdout }, { status: 0, stdout: firedrill(args).stdout });
  });

  await t.test('serves the page', async (t) => {
    const page = await fetch(await serve(t, 0, { bin, ...withoutTools }));
    assert.match(await page.text(), /<!doctype html>/i);
  });

  await t.test('is a library with types, by its name or as one module', () => {
    for (const from of ['firedrill', './node_modules/firedrill/dist/firedrill.js']) {
      const program = `import { loadEngine } from '${from}';
        console.log((await loadEngine()).run('{"map": ["A.E"]}').runs[0].status);`;
      const args = ['--input-type=module', '--eval', program];
      assert.equal(`${execFileSync(process.execPath, args, withoutTools)}`, 'evacuated\n');
    }
    assert.ok(existsSync(join(installed, manifest.exports['.'].types)));
  });

  await t.test("has cJSON's notice in every script that holds the engine", () => {
    const read = (name) => readFileSync(join(installed, 'dist', name), 'utf8');
    const [engineStart] = read('engine-wasm.js').match(/(?<=export default ').{60}/);
    const holders = readdirSync(join(installed, 'dist'), { recursive: true }).filter(
      (name) => /\.(js|html)$/.test(name) && read(name).includes(engineStart),
    );
    assert.ok(holders.length >= 3, `${holders}`);
    for (const name of [...holders, 'THIRD-PARTY-NOTICES.txt']) {
      assert.match(read(name), /Copyright .* cJSON contributors/, name);
    }
  });

  await t.test("has cJSON's notice inside the bare module", () => {
    const module = new WebAssembly.Module(readFileSync(join(installed, 'dist', 'firedrill.wasm')));
    const [notice] = WebAssembly.Module.customSections(module, 'notice');
    assert.match(`${Buffer.from(notice)}`, /Copyright .* cJSON contributors/);
  });
});
