// What surrounds each article of the manual.

/** @import { Article } from './markdown.js' */

import { relativeAddress } from './markdown.js';

/**
 * @param {Article} article
 * @param {Article[]} articles All of them, in order, the index first.
 */
export function manualPage(article, articles) {
  /** @param {string} target */
  const to = (target) => relativeAddress(article.path, target);
  /** @param {Article} other */
  const entry = (other) => {
    const link = `href="${to(other.path)}">${other === articles[0] ? 'Overview' : other.title}</a>`;
    if (other !== article) return `<li><a ${link}</li>`;
    const sections = other.sections.map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`);
    return `<li><a aria-current="page" ${link}<ul>${sections.join('')}</ul></li>`;
  };
  const [index, ...pages] = articles;
  const groupOf = (/** @type {Article} */ page) => index.groups.get(page.path) ?? '';
  const groups = [...new Set(pages.map(groupOf))].map((group) => {
    const entries = pages.filter((page) => groupOf(page) === group).map(entry);
    return `<p>${group}</p><ul>\n${entries.join('\n')}\n</ul>`;
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${article === index ? '' : `${article.title} · `}firedrill manual</title>
<link rel="icon" href="${to('icon.svg')}">
<link rel="stylesheet" href="${to('manual.css')}">
<script src="${to('manual.js')}"></script>
${article.hasDemo ? `<script src="${to('../embed.js')}" defer></script>` : ''}
</head>
<body>
<header>
<a class="skip" href="#article">Skip to the text</a>
<a class="brand" href="${to('index.html')}">firedrill manual</a>
<a href="${to('..')}/">Editor</a>
<button class="theme" type="button" hidden></button>
</header>
<nav aria-label="Manual"><details open><summary>Contents</summary>
<ul>${entry(index)}</ul>
${groups.join('\n')}
</details></nav>
<main id="article">
${article.body}</main>
</body>
</html>
`;
}

/**
 * What stands at the old address of a page. The script keeps the reader's fragment, which the
 * refresh would drop.
 * @param {string} old From dist/manual/.
 * @param {string} address Likewise, with the section that the page became.
 */
export function redirectPage(old, address) {
  const [path, section] = address.split('#');
  const page = relativeAddress(old, path);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Moved · firedrill manual</title>
<script>location.replace("${page}" + (location.hash || "#${section}"))</script>
<meta http-equiv="refresh" content="1; url=${page}#${section}">
<p>This page has <a href="${page}#${section}">moved</a>.</p>
</html>
`;
}
