// Which pages the manual has, and which it once had.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, ROOT } from '../project.js';
import { renderArticle } from './markdown.js';

/** Addresses that were published, and where each now leads. They are from dist/manual/. */
export const MOVED = {
  'calibration.html': 'models/real-people.html#calibration',
  'clusters.html': 'studies.html#on-a-cluster',
  'drawings.html': 'floor-plans.html#from-a-drawing',
  'pictures.html': 'floor-plans.html#from-a-picture',
  'report.html': 'answers.html#reports',
  'study-tab.html': 'studies.html#in-the-page',
};

/** @param {string} file From the project's root. */
export function readArticle(file) {
  return renderArticle(file, readFileSync(join(ROOT, file), 'utf8'));
}

/** @returns {string[]} The README, then the other Markdown files in the order of its contents. */
export function manualPages() {
  const { links } = readArticle('README.md');
  const linked = links.filter((file) => file.endsWith('.md'));
  const pages = [...new Set([...filesIn('docs', /\.md$/), ...linked])];
  return ['README.md', ...pages.sort((a, b) => links.lastIndexOf(a) - links.lastIndexOf(b))];
}
