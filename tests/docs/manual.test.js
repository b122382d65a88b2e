import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parameterPage } from '../../scripts/docs/parameter-page.js';
import { engine } from '../engine/drills.js';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const PAGES = readdirSync(new URL('docs', ROOT), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );

test('the table of parameters is that of the engine; if not, run "npm run docs"', () => {
  assert.equal(read('docs/parameters.md'), parameterPage(engine));
});

test('the README lists every page, and every link leads to a file', () => {
  for (const page of PAGES) assert.ok(read('README.md').includes(`(${page})`), page);
  for (const page of ['README.md', ...PAGES]) {
    for (const [, target] of read(page).matchAll(/\]\(([^)#: ]+)(?:[# ][^)]*)?\)/g)) {
      assert.ok(existsSync(new URL(target, new URL(page, ROOT))), `${page}: ${target}`);
    }
  }
});

test('every scenario in the manual runs', () => {
  const scenarios = PAGES.flatMap((page) => blocks(page, 'json')).filter((code) =>
    /"map"/.test(code),
  );
  assert.ok(scenarios.length > 0);
  for (const text of scenarios) assert.equal(engine.run(text).summary.unfinished, 0);
});

test('every program in the manual runs', () => {
  const programs = ['README.md', ...PAGES]
    .flatMap((page) => blocks(page, 'js'))
    .filter((code) => code.includes("from 'firedrill'"));
  assert.ok(programs.length > 0);
  for (const input of programs) {
    const output = execFileSync(process.execPath, ['--input-type=module'], { input, cwd: ROOT });
    assert.ok(output.length > 0);
  }
});
