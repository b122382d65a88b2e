// dist/embed.html: the element for the link in this page's fragment, with attributes from its query.

import { SETTINGS, unknownNote } from './attributes.js';
import { create } from './dom.js';

const query = new URLSearchParams(location.search);
const drill = document.createElement('fire-drill');
drill.setAttribute('controls', '');
drill.setAttribute('page', './');
for (const name of SETTINGS) {
  const value = query.get(name);
  if (value === 'false') drill.removeAttribute(name);
  else if (value !== null) drill.setAttribute(name, value);
}

// With no fragment, the element reports a link that was cut off.
const showLink = () => drill.setAttribute('src', location.hash || '#v1=');
addEventListener('hashchange', showLink);
showLink();
// Never as attributes, or an address could give the element an event handler.
const notes = [...query.keys()]
  .filter((name) => !SETTINGS.includes(name))
  .map((name) => create('p', {}, unknownNote(name, SETTINGS)));
document.querySelector('main')?.append(drill, ...notes);
