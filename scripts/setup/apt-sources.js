// `apt-get source` needs deb-src entries, which few machines have. These are made from the
// machine's own deb entries, so they use its mirrors and its keys.

/**
 * @param {string} name The file's name, which tells its form: `.sources` or one-line `.list`.
 * @param {string} text
 * @returns {string} The same repositories in the same form, for source packages only.
 */
export function asSourceEntries(name, text) {
  if (name.endsWith('.sources')) return text.replace(/^Types:.*$/gim, 'Types: deb-src');
  return text
    .split('\n')
    .filter((line) => /^\s*deb\s/.test(line))
    .map((line) => `${line.trim().replace('deb', 'deb-src')}\n`)
    .join('');
}
