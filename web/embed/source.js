// Where an element's scenario comes from.

import { isLink, readLink } from '../lib/links.js';
import { decodeText, encodingDoubt } from '../lib/scenario-file.js';

/**
 * The note says how a file may have been misread.
 * @typedef {{ text: string, file?: string, note?: string }} Source
 */

/**
 * @param {Element} element
 * @param {number} limitBytes The most that a link may inflate to.
 * @param {AbortSignal} signal
 * @returns {Promise<Source>}
 */
export async function readSource(element, limitBytes, signal) {
  const src = element.getAttribute('src')?.trim();
  if (src) return isLink(src) ? { text: await readLink(src, limitBytes) } : fetchFile(src, signal);

  await parsed(element.ownerDocument);
  const script = element.querySelector('script[type="application/json"]');
  if (script) return { text: script.textContent ?? '' };
  throw new Error(
    'There is no scenario. Give a file or a share link in "src", or put its JSON in a ' +
      '<script type="application/json"> child. In Markdown, wrap the element in a <div>.',
  );
}

/**
 * The parser connects an element before it has read the children.
 * @param {Document} page
 */
async function parsed(page) {
  if (page.readyState !== 'loading') return;
  await new Promise((resolve) =>
    page.addEventListener('readystatechange', resolve, { once: true }),
  );
}

/**
 * @param {string} address
 * @param {AbortSignal} signal
 * @returns {Promise<Source>}
 */
async function fetchFile(address, signal) {
  const response = await fetch(address, { signal }).catch(() => {
    const cause =
      location.protocol === 'file:'
        ? 'This page was opened from disk: serve it, or put the JSON inside the element.'
        : "The network, CORS or this page's policy may forbid it; a share link needs no request.";
    throw new Error(`Could not fetch ${address}. ${cause}`);
  });
  if (!response.ok) {
    throw new Error(`Could not fetch ${response.url}: the server answered ${response.status}.`);
  }
  const bytes = new Uint8Array(await response.arrayBuffer());
  const doubt = encodingDoubt(bytes);
  const note = doubt && `${address}: ${doubt} Save it as UTF-8.`;
  return { text: decodeText(bytes), file: address, note };
}
