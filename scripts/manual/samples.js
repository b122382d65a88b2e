// The manual's fenced blocks, with the marks that say how each is tested. docs/building.md lists
// the marks.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked } from 'marked';
import { ROOT } from '../project.js';

/**
 * @typedef {object} Sample
 * @property {string} language
 * @property {Record<string, string>} marks `sh slow needs=r` has `{ slow: '', needs: 'r' }`.
 * @property {string} code
 */

/**
 * @param {string} page From the project's root.
 * @returns {Sample[]} In the page's order, those in lists and quotations too.
 */
export function samplesIn(page) {
  const marked = new Marked();
  /** @type {Sample[]} */
  const samples = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), (token) => {
    if (token.type !== 'code') return;
    const [language, ...words] = /** @type {string} */ (token.lang ?? '').split(/\s+/);
    const marks = words.map((word) => word.split('=')).map(([name, value = '']) => [name, value]);
    samples.push({ language, marks: Object.fromEntries(marks), code: token.text });
  });
  return samples;
}
