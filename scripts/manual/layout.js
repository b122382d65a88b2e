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
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${article === articles[0] ? '' : `${article.title} · `}firedrill manual</title>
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
<nav aria-label="Manual"><details open><summary>Contents</summary><ul>
${articles.map(entry).join('\n')}
</ul></details></nav>
<main id="article">
${article.body}</main>
</body>
</html>
`;
}
