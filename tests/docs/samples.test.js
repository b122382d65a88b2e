// Runs each page's fenced blocks in order, as a reader would. docs/building.md has the rules.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manualPages } from '../../scripts/manual/pages.js';
import { samplesIn } from '../../scripts/manual/samples.js';
import { useBrowser } from '../browser/browser.js';
import { readersFolder } from './samples/folder.js';
import { assertShows, runSample } from './samples/run.js';

/** `npm run test:manual` sets these. */
const { pages = manualPages(), ...mode } = JSON.parse(process.env.FIREDRILL_SAMPLES ?? '{}');
const openPage = useBrowser('chromium');

for (const page of pages) {
  const samples = samplesIn(page);
  if (samples.length === 0) continue;
  test(`the samples in ${page} work`, async (t) => {
    const reader = { t, page, openPage, ...mode, folder: readersFolder(t), unusedFiles: [] };
    for (const sample of samples) await runSample(sample, reader);
    assert.deepEqual(reader.unusedFiles, [], 'No command follows these files.');
  });
}

test('a block that cannot be run, or that does not work, fails', async (t) => {
  const reader = { t, page: 'README.md', folder: readersFolder(t), unusedFiles: [] };
  for (const [language, marks, code, complaint] of [
    ['', {}, 'firedrill run', /no way to run/],
    ['python', {}, 'print(1)', /no way to run/],
    ['sh', { skip: '' }, 'true', /"skip" is not a mark/],
    ['sh', {}, 'false\ntrue', /status 1/],
    ['sh', { slow: '' }, 'firedrill merge a.csv --into b.csv', /--into/],
    ['sh', { clone: '' }, 'npm run lunch', /lunch/],
    ['json', {}, '{ "map": ["A#E"] }', /inside/],
    ['goals', { on: 'classroom' }, 'gather attic', /attic/],
    ['json', { from: 'package.json' }, '"name": "other"', /not in package.json/],
  ]) {
    await assert.rejects(runSample({ language, marks, code }, reader), complaint);
  }
});

test('output must match line for line, but for "..."', () => {
  assertShows('a 1.5\nb\nc\nd\n', 'a 1.5\n...\nd');
  assertShows('a\nb\n', 'a\n...');
  for (const shown of ['a 1.5\nd', 'a 1.5\nb', 'b\n...', 'a 1..\n...']) {
    assert.throws(() => assertShows('a 1.5\nb\nc\nd\n', shown), shown);
  }
});
