// Says why the page cannot start. The build writes this into the HTML as ES5, apart from the
// bundle, so that it runs in a browser that cannot even parse the rest.
// biome-ignore-all lint/suspicious/noVar: ES5 has only var.

import { ADVICE, whyUnsupported } from '../view/support.js';

var root = document.documentElement;
var refusal = whyUnsupported({
  'JavaScript modules': () => 'noModule' in document.createElement('script'),
  dialogs: () => HTMLDialogElement,
});
var fetchFailed = false;

function whyNotBegun() {
  if (!fetchFailed) return `this browser cannot run its code. ${ADVICE}`;
  return location.protocol === 'file:'
    ? 'this file needs a web server. Open firedrill.html, beside it, which needs none.'
    : 'its code could not be fetched. Check your connection and reload the page.';
}

// main.jsx goes on only from "allowed", and then sets "begun".
root.setAttribute('data-start', refusal ? 'refused' : 'allowed');
addEventListener(
  'error',
  (event) => {
    if (event.target instanceof HTMLScriptElement) fetchFailed = true;
  },
  true,
);
addEventListener('load', () => {
  var message = document.createElement('p');
  if (root.getAttribute('data-start') === 'begun') return;
  message.className = 'cannot-start';
  message.setAttribute('role', 'alert');
  message.textContent = refusal || `firedrill cannot start: ${whyNotBegun()}`;
  document.body.appendChild(message);
});
