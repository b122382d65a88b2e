// One Markdown file of the repository as the body of a page of the manual.

/** @import { Tokens } from 'marked' */

import { posix } from 'node:path';
import { Marked, Renderer } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import { escapeHtml } from '../../web/lib/escape-html.js';

/**
 * @typedef {object} Article
 * @property {string} path From dist/manual/.
 * @property {string} title HTML, without tags.
 * @property {string} body HTML.
 * @property {{ id: string, text: string }[]} sections
 * @property {string[]} links The files that it refers to, from the project's root.
 * @property {Map<string, string>} groups For each page that it links to, the last subheading
 *   under which it does so, as HTML.
 * @property {boolean} hasDemo
 */

/**
 * @param {string} file From the project's root.
 * @returns {string} From dist/manual/.
 */
export function publishedPath(file) {
  if (file === 'README.md') return 'index.html';
  return file.replace(/^docs\//, '').replace(/\.md$/, '.html');
}

/**
 * @param {string} page From dist/manual/.
 * @param {string} target Likewise.
 */
export function relativeAddress(page, target) {
  return posix.relative(posix.dirname(`/manual/${page}`), posix.join('/manual', target));
}

/**
 * @param {string} file From the project's root.
 * @param {string} markdown
 * @returns {Article}
 */
export function renderArticle(file, markdown) {
  const path = publishedPath(file);
  /** @type {string[]} */
  const links = [];
  const groups = new Map();
  let group = '';
  const scenarioLinks = new Set();
  let hasDemo = false;

  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'heading') group = escapeHtml(token.text);
      if (token.type !== 'link' && token.type !== 'image') return;
      if (/^([a-z][a-z\d+.-]*:|[#/])/i.test(token.href)) return;
      const [name, ...fragment] = token.href.split('#');
      const target = posix.join(posix.dirname(file), name);
      links.push(target);
      groups.set(publishedPath(target), group);
      if (/^maps\/.*\.(json|txt|map)$/.test(target)) scenarioLinks.add(token);
      token.href = [relativeAddress(path, publishedPath(target)), ...fragment].join('#');
    },
    renderer: {
      paragraph({ tokens }) {
        if (tokens.length !== 1 || !scenarioLinks.has(tokens[0])) return false;
        hasDemo = true;
        const link = /** @type {Tokens.Link} */ (tokens[0]);
        return demo(link, this.parser.parseInline(link.tokens), relativeAddress(path, '..'));
      },
      // What scrolls sideways must be within reach of the keyboard.
      code(token) {
        return Renderer.prototype.code.call(this, token).replace('<pre', '<pre tabindex="0"');
      },
      table(token) {
        return Renderer.prototype.table.call(this, token).replace('<table', '<table tabindex="0"');
      },
    },
  });
  const body = marked.parse(markdown, { async: false });
  const headings = getHeadingList();
  const title = escapeHtml(headings[0]?.raw ?? file);
  const sections = headings.filter(({ level }) => level === 2);
  return { path, title, body, sections, links, groups, hasDemo };
}

/**
 * @param {Tokens.Link} link Its title may name sliders: "Sliders: kS, pairs".
 * @param {string} caption HTML.
 * @param {string} site The address of the page's folder.
 */
function demo({ href, title }, caption, site) {
  const src = escapeHtml(href);
  const sliders = escapeHtml(title?.match(/^sliders:\s*(.*)/i)?.[1] ?? '');
  return `<figure>
<fire-drill src="${src}" sliders="${sliders}" page="${site}/" controls autoplay></fire-drill>
<figcaption><a href="${src}">${caption}</a></figcaption>
</figure>
`;
}
