// The address of the page, which a share link starts with.

const OWN_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])\.?$/;

/**
 * @param {string} text Such as `example.org/drills`.
 * @returns {string | undefined} A web address without a fragment, if the text is one.
 */
export function parsePageAddress(text) {
  const typed = text.trim();
  if (/\s/.test(typed)) return undefined;
  try {
    const url = new URL(/^[a-z][\w+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`);
    if (!/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
    url.hash = '';
    // embed.js is found beside the page, so a folder must end in a slash.
    if (!/(\/|\.html?)$/i.test(url.pathname)) url.pathname += '/';
    return url.href;
  } catch {
    return undefined;
  }
}

/**
 * Whether an address means the same on other computers, as loopback and `file:` do not.
 * @param {string} address
 * @returns {boolean}
 */
export function isPublicAddress(address) {
  const { protocol, hostname } = new URL(address);
  return /^https?:$/.test(protocol) && !OWN_COMPUTER.test(hostname);
}
