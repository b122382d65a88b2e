// Scenarios as the text of files: bytes in, and tidy JSON out.

/** @import { Scenario } from './types.js' */

const LINE_WIDTH = 100;
const KEY_ORDER = [
  '$schema',
  'version',
  'engine',
  'title',
  'description',
  'preset',
  'params',
  'seed',
  'map',
  'thinWalls',
  'doorways',
  'floors',
  'stairs',
  'closures',
  'places',
  'goals',
  'classes',
  'crowds',
  'gates',
];

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark, or in a code page.
 * @param {Uint8Array} bytes
 * @param {string} [codePage] For a file that is not Unicode. Without it, Windows-1252 is assumed.
 * @returns {string}
 */
export function decodeText(bytes, codePage) {
  const decoder = new TextDecoder(unicodeForm(bytes) ?? codePage ?? guessEncoding(bytes));
  // Some versions of Node take Windows-1252 for Latin-1, except in a stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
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

/**
 * JSON that reads and diffs well: a line for each row of the map, goal, crowd and gate.
 * @param {Scenario} scenario
 * @returns {string}
 */
export function formatScenario(scenario) {
  /** @param {string} key */
  const rank = (key) => (KEY_ORDER.includes(key) ? KEY_ORDER.indexOf(key) : KEY_ORDER.length);
  const members = entries(scenario)
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${formatSection(key, value)}`);
  return `{\n${members.join(',\n')}\n}\n`;
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function formatSection(key, value) {
  if (typeof value !== 'object' || value === null) return inline(value);
  if (Array.isArray(value)) {
    return value.length === 0 ? '[]' : `[\n    ${value.map(inline).join(',\n    ')}\n  ]`;
  }
  const oneLine = inline(value);
  if (`  "${key}": ${oneLine},`.length <= LINE_WIDTH) return oneLine;
  return `{\n    ${inlineMembers(value).join(',\n    ')}\n  }`;
}

/**
 * @param {unknown} value
 * @returns {string}
 */
function inline(value) {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  const members = inlineMembers(value);
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

/** @param {object} object */
function inlineMembers(object) {
  return entries(object).map(([key, value]) => `${JSON.stringify(key)}: ${inline(value)}`);
}

/** @param {object} object */
function entries(object) {
  return Object.entries(object).filter(([, value]) => value !== undefined);
}
