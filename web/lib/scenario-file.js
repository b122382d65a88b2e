// From a file's bytes to the text for the engine.

import { isLink, readLink } from './links.js';
import { scenarioInPage } from './saved-page.js';

/**
 * A file holds a scenario as it is, in a share link, or in a saved page.
 * @param {string} content
 * @param {number} limitBytes For a link.
 * @returns {Promise<string>} The text to give to the engine.
 * @throws {import('./links.js').LinkError}
 */
export async function unwrapScenario(content, limitBytes) {
  return isLink(content) ? readLink(content, limitBytes) : (scenarioInPage(content) ?? content);
}

/**
 * A scenario from another version of the engine opens, but may not run as it did there.
 * @param {string} text
 * @param {string} version This engine's.
 * @returns {string | undefined} What to tell the user, if the text names another version.
 */
export function otherEngineNote(text, version) {
  // The engine reads JSON that JSON.parse refuses.
  const [, engine = version] = text.match(/"engine"\s*:\s*"([^"]*)"/) ?? [];
  if (engine === version) return undefined;
  const maker = `firedrill ${engine.slice(0, 40)}`;
  return `This drill was made with ${maker}, and this is ${version}. Its results may differ.`;
}

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or in a code page.
 * @param {Uint8Array} bytes
 * @param {string} [codePage] For a file that is not Unicode. Without it, Windows-1252 is assumed.
 * @returns {string}
 */
export function decodeText(bytes, codePage) {
  const decoder = new TextDecoder(encodingOf(bytes, codePage));
  // Some versions of Node take Windows-1252 for Latin-1, except in a stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The one that `decodeText` takes.
 * @param {Uint8Array} bytes
 * @param {string} [codePage]
 */
export function encodingOf(bytes, codePage) {
  return unicodeForm(bytes) ?? codePage ?? guessEncoding(bytes);
}

/**
 * Why `decodeText` may have misread the file, in a sentence that names the first such line.
 * @param {Uint8Array} bytes
 * @param {string} [codePage]
 * @returns {string | undefined}
 */
export function encodingDoubt(bytes, codePage) {
  if (unicodeForm(bytes)) return undefined;
  const encoding = codePage ?? guessEncoding(bytes);
  const isGuess = !codePage && encoding !== 'utf-8';
  const text = decodeText(bytes, encoding);
  const at = text.search(isGuess ? /\P{ASCII}/u : /\ufffd/);
  // The engine has the better message for a file that is not text at all.
  if (at < 0 || text.includes('\0')) return undefined;
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  const before = text.slice(Math.max(0, at - 20), at).replace(/.*[\r\n"]/s, '');
  const excerpt = before + text.slice(at, at + 20).replace(/[\r\n"].*/s, '');
  return isGuess
    ? `line ${line} is not UTF-8, and was read as Windows-1252: "${excerpt}".`
    : `line ${line} has a byte that is not ${encoding.toUpperCase()}: "${excerpt}".`;
}

/**
 * @param {Uint8Array} bytes
 * @returns {string | undefined} The encoding, if the bytes leave no doubt of it.
 */
function unicodeForm(bytes) {
  const [first, second] = bytes;
  // Every format starts with an ASCII character, so a zero byte there gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return undefined;
  }
}

/**
 * A stray byte must not garble the sound letters of a UTF-8 file.
 * @param {Uint8Array} bytes
 */
function guessEncoding(bytes) {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  let soundOverBroken = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] > '\x7f') soundOverBroken += text[i] === '\ufffd' ? -1 : 1;
  }
  return soundOverBroken >= 0 || text[0] === '\ufeff' ? 'utf-8' : 'windows-1252';
}
