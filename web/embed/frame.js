// dist/embed.html: the element for the link in this page's fragment, with attributes from its query.

const ATTRIBUTES = ['autoplay', 'loop', 'controls', 'seed', 'sliders', 'theme'];

const query = new URLSearchParams(location.search);
const drill = document.createElement('fire-drill');
drill.setAttribute('controls', '');
drill.setAttribute('page', './');
for (const name of ATTRIBUTES) {
  const value = query.get(name);
  if (value === 'false') drill.removeAttribute(name);
  else if (value !== null) drill.setAttribute(name, value);
}

// With no fragment, the element reports a link that was cut off.
const showLink = () => drill.setAttribute('src', location.hash || '#v1=');
addEventListener('hashchange', showLink);
showLink();
document.querySelector('main')?.append(drill);
