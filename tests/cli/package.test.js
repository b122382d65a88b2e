import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { launch } from '../../scripts/browsers.js';
import { packageProgram } from '../../scripts/commands.js';
import { firedrill, ROOT, scratchFolder, serve } from './command.js';

/** A user's program. Each wrong line must be refused, which a type of `any` would not do. */
const PROGRAM = `
  import { createPool, type Ensemble, loadEngine, runEnsemble } from 'firedrill';
  import { type Judged, rankStrategies } from 'firedrill/planning';

  const text = '{ "map": ["DD.L...E"] }';
  loadEngine().then(async (engine) => {
    const pool = createPool({ jobs: 2 });
    const { runs }: Ensemble = await runEnsemble(pool, engine, text, { runs: 6 });
    const ranking: Judged[] = await rankStrategies(pool, engine, text, { runs: 2 });
    console.log(runs.length, runs[0].status, ranking.length > 1, pool.sliced);
    pool.close();
    return async () => {
      // @ts-expect-error
      engine.open(text, { seed: 'one' });
      // @ts-expect-error
      engine.run(text).runs[0].minutes;
      // @ts-expect-error
      rankStrategies(engine, pool, text);
      // @ts-expect-error
      ranking[0].minutes;
    };
  });`;
const PRINTED = '6 evacuated true false';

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

  await t.test('is a library, by its name or as one module', () => {
    for (const from of ['firedrill', './node_modules/firedrill/dist/firedrill.js']) {
      const program = `import { loadEngine } from '${from}';
        console.log((await loadEngine()).run('{"map": ["A.E"]}').runs[0].status);`;
      const args = ['--input-type=module', '--eval', program];
      assert.equal(`${execFileSync(process.execPath, args, withoutTools)}`, 'evacuated\n');
    }
  });

  writeFileSync(join(cwd, 'program.mts'), PROGRAM);
  await t.test('has strict types, for Node without the DOM and for a bundler', () => {
    const typeRoots = join(ROOT, 'node_modules', '@types');
    for (const settings of [
      ['--module', 'node16', '--lib', 'es2022', '--types', 'node', '--typeRoots', typeRoots],
      ['--module', 'esnext', '--moduleResolution', 'bundler', '--lib', 'es2022,dom'],
    ]) {
      const args = ['--strict', '--noEmit', '--target', 'es2022', ...settings, 'program.mts'];
      const { status, stdout } = spawnSync(packageProgram('tsc'), args, { cwd, encoding: 'utf8' });
      assert.deepEqual({ status, stdout }, { status: 0, stdout: '' });
    }
  });

  const bundleFor = (platform) => {
    const outfile = join(scratchFolder(t), 'bundle.js');
    const entryPoints = [join(cwd, 'program.mts')];
    const { warnings } = buildSync({ entryPoints, bundle: true, minify: true, platform, outfile });
    assert.deepEqual(warnings, []);
    return outfile;
  };

  await t.test('bundles for Node, workers and all', () => {
    const printed = execFileSync(process.execPath, [bundleFor('node')], withoutTools);
    assert.equal(`${printed}`, `${PRINTED}\n`);
  });

  await t.test('bundles for a browser, workers and all', async (t) => {
    const browser = await launch('chromium');
    t.after(() => browser.close());
    const page = await browser.newPage();
    const printed = new Promise((resolve) => {
      page.once('console', (message) => resolve(message.text()));
      page.once('pageerror', resolve);
    });
    await page.addScriptTag({ path: bundleFor('browser') });
    assert.equal(await printed, PRINTED);
  });

  await t.test('has the terms of every licence that it names', () => {
    const notices = readFileSync(join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const notice of notices.split(/^(?=== )/m)) assert.match(notice, /AS IS/i);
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
