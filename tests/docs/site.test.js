import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { renderArticle } from '../../scripts/manual/markdown.js';
import { filesIn, ROOT } from '../../scripts/project.js';

test('every address in the built manual is relative, and leads to a file and its heading', () => {
  const pages = filesIn('dist/manual', /\.html$/);
  assert.equal(pages.length, filesIn('docs', /\.md$/).length + 1);
  for (const page of pages) {
    const base = pathToFileURL(join(ROOT, page));
    const html = readFileSync(base, 'utf8');
    for (const [, address] of html.matchAll(/ (?:href|src|page)="(?!https?:)([^"]*)"/g)) {
      const url = new URL(address.replace(/\/$/, '/index.html'), base);
      const target = readFileSync(url, 'utf8');
      const id = decodeURIComponent(url.hash.slice(1));
      if (id) assert.ok(target.includes(`id="${id}"`), `${page}: ${address}`);
    }
  }
});

test('a link to a map is a demo only when it is alone in its paragraph', () => {
  const render = (markdown) => renderArticle('docs/models/a.md', markdown).body;
  const link = '[A room](../../maps/room.json "Sliders: kS, pairs")';
  assert.match(render(link), /<fire-drill src="..\/maps\/room.json" sliders="kS, pairs"/);
  assert.doesNotMatch(render(`See ${link}.`), /fire-drill/);
  assert.equal(render('[Goals](../goals.md#a)'), '<p><a href="../goals.html#a">Goals</a></p>\n');
});
