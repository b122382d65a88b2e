import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { renderArticle } from '../../scripts/manual/markdown.js';
import { MOVED, manualPages } from '../../scripts/manual/pages.js';
import { filesIn, ROOT } from '../../scripts/project.js';

/** The manual's routes in version 0.1.0. People have linked to them. */
const RELEASED = `index answers architecture building calibration clusters command-line drawings
  editor embedding flow goals javascript page parameters performance pictures planning report
  reproduction results scenarios schools sharing studies study-tab verification models/combining
  models/evac-sim models/hotlib-2023 models/hrabak-2013 models/real-people models/suty-2023`;

const urlOf = (file) => pathToFileURL(join(ROOT, file));

function assertLands(address, base, from) {
  const url = new URL(address.replace(/\/$/, '/index.html'), base);
  assert.ok(existsSync(url), `${from}: ${address}`);
  const id = decodeURIComponent(url.hash.slice(1));
  if (id) assert.ok(readFileSync(url, 'utf8').includes(`id="${id}"`), `${from}: ${address}`);
}

test('every address in the built manual is relative, and leads to a file and its heading', () => {
  const pages = filesIn('dist/manual', /\.html$/);
  assert.equal(pages.length, manualPages().length + Object.keys(MOVED).length);
  for (const page of pages) {
    const html = readFileSync(urlOf(page), 'utf8');
    for (const [, address] of html.matchAll(/ (?:href|src|page)="(?!https?:)([^"]*)"/g)) {
      assertLands(address, urlOf(page), page);
    }
  }
});

test('every released page is still there, or redirects', () => {
  for (const name of RELEASED.split(/\s+/)) {
    assertLands(`${name}.html`, urlOf('dist/manual/index.html'), 'A released route');
  }
});

test('wherever the code or the schema names a page of the manual, it has that page and heading', () => {
  const sources = ['src', 'web', 'cli', 'scripts'].flatMap((folder) =>
    filesIn(folder, /\.(c|h|jsx?|html)$/),
  );
  const mentions = [...sources, 'dist/scenario.schema.json'].flatMap((file) =>
    [
      ...readFileSync(urlOf(file), 'utf8').matchAll(
        /\b(?:docs|manual)\/([\w/-]+)\.(?:md|html)(#[\w-]+)?/g,
      ),
    ].map(([, name, heading = '']) => ({ file, address: `${name}.html${heading}` })),
  );
  assert.ok(mentions.length > 0);
  for (const { file, address } of mentions) {
    assertLands(address, urlOf('dist/manual/index.html'), file);
    assert.ok(!(address.split('#')[0] in MOVED), `${file}: ${address} has moved.`);
  }
});

test('a link to a map is a demo only when it is alone in its paragraph', () => {
  const render = (markdown) => renderArticle('docs/models/a.md', markdown).body;
  const link = '[A room](../../maps/room.json "Sliders: kS, pairs")';
  assert.match(render(link), /<fire-drill src="..\/maps\/room.json" sliders="kS, pairs"/);
  assert.doesNotMatch(render(`See ${link}.`), /fire-drill/);
  assert.equal(render('[Goals](../goals.md#a)'), '<p><a href="../goals.html#a">Goals</a></p>\n');
});
