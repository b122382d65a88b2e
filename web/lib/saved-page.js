// A saved page is dist/firedrill.html with a scenario's text in its slot, as one JSON string.

import { escapeHtml } from './escape-html.js';

/** The slot comes before the page's code, so the first match is the slot itself. */
const SLOT = /(<script type="application\/json" id="saved-scenario"[^>]*>)([^<]*)/;
const TITLE = /(<title[^>]*>)[^<]*/;

/**
 * @param {string} page The single-file page, with or without a scenario in it.
 * @param {string} text
 * @param {string} title
 * @returns {string}
 */
export function fillPage(page, text, title) {
  // With no "<" in it, nothing in the text can end the element or open a comment.
  const json = JSON.stringify(text).replaceAll('<', '\\u003c');
  return page
    .replace(SLOT, (_, opening) => opening + json)
    .replace(
      TITLE,
      (_, opening) => opening + escapeHtml(title ? `${title} · firedrill` : 'firedrill'),
    );
}

/**
 * @param {string} text A file's content.
 * @returns {string | undefined} The scenario's text, if the file is a saved page.
 */
export function scenarioInPage(text) {
  if (!/^\s*<!doctype html>/i.test(text)) return undefined;
  try {
    const saved = JSON.parse(text.match(SLOT)?.[2] ?? '');
    return typeof saved === 'string' ? saved : undefined;
  } catch {
    return undefined;
  }
}
