/** @import { Token } from './language.js' */

import { goalKindOf } from '../../../lib/goal-kinds.js';
import { goalTokens } from './goal-language.js';

const MAP_ROW = /^\s*"?[#.,ELDA ]+"?,?\s*$/;
const FIRST_WORD = /^\s*([a-z]*)/i;
const JSON_WORD = /("(?:[^"\\]|\\.)*"?)(\s*:)?|-?\d[\d.e+-]*|true|false|null/g;

/** @type {Record<string, Token['kind']>} By a map's symbol. */
const SYMBOL_KINDS = {
  '.': 'comment',
  ',': 'comment',
  E: 'name',
  L: 'number',
  D: 'keyword',
  A: 'option',
};

/**
 * Colours a line of a scenario, whether of JSON or of a text map.
 * @param {string} line
 * @returns {Token[]}
 */
export function scenarioTokens(line) {
  if (MAP_ROW.test(line)) return tokensOf(line, /([.,ELDA])\1*/g, (run) => SYMBOL_KINDS[run[1]]);
  if (goalKindOf(line.match(FIRST_WORD)?.[1] ?? '')) return goalTokens(line);
  return tokensOf(line, JSON_WORD, ([, string, colon]) => {
    if (colon) return 'keyword';
    return string ? 'name' : 'number';
  });
}

/**
 * @param {string} line
 * @param {RegExp} pattern
 * @param {(match: RegExpExecArray) => Token['kind']} kindOf
 */
function tokensOf(line, pattern, kindOf) {
  return [...line.matchAll(pattern)].map((match) => ({
    from: match.index,
    to: match.index + match[0].length,
    kind: kindOf(match),
  }));
}
