import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parameterPage } from '../../scripts/docs/parameter-page.js';
import { manualPages, readArticle } from '../../scripts/manual/pages.js';
import { ROOT } from '../../scripts/project.js';
import { loadEngine } from '../../web/lib/index.js';
import { assertScriptsExist } from './samples/shell.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

test('the table of parameters is that of the engine; if not, run "npm run docs"', async () => {
  assert.equal(read('docs/parameters.md'), parameterPage(await loadEngine()));
});

test("the README's contents list every page", () => {
  for (const page of manualPages().slice(1))
    assert.ok(read('README.md').includes(`(${page}) |`), page);
});

test('every link leads to a file, and every npm script that is named exists', () => {
  for (const page of manualPages()) {
    for (const file of readArticle(page).links) {
      assert.ok(existsSync(join(ROOT, file)), `${page}: ${file}`);
    }
    assertScriptsExist(read(page));
  }
});

test("every path that is named in the project's folders exists", () => {
  const PATH = /(?<=[` ])(?:src|web|cli|scripts|tests|maps|experiments)\/[\w./-]*?(?=\.?[`\s])/g;
  for (const page of manualPages()) {
    for (const path of read(page).match(PATH) ?? []) {
      // Capitals stand for a name of the reader's choice.
      assert.ok(/[A-Z]{3}/.test(path) || existsSync(join(ROOT, path)), `${page}: ${path}`);
    }
  }
});
