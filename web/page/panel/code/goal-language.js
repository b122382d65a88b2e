// How goal lines are coloured and completed. Only the engine says whether one is right.

/** @import { Report } from '../../../lib/index.js' */
/** @import { Suggestions, Token } from './language.js' */

import { SYMBOL } from '../../../lib/codes.js';
import { formatCell } from '../../../lib/wording.js';

const WORD = /#.*|"[^"]*"?|[^\s#]+/g;
const NUMBER = /^-?\d[\d.]*s?$/i;

const VERBS = [
  { label: 'gather', detail: 'the class at a place', apply: 'gather ', leadsOn: true },
  { label: 'guard', detail: 'a place until all have passed', apply: 'guard ', leadsOn: true },
  { label: 'exit', detail: 'leave the building' },
];
const WAIT = { label: 'wait', detail: '20 steps, or 5s', apply: 'wait ' };
const MODES = [
  { label: 'front', detail: 'the teacher leads' },
  { label: 'back', detail: 'the teacher follows' },
];

/**
 * @param {string} line
 * @returns {Token[]}
 */
export function goalTokens(line) {
  return [...line.matchAll(WORD)].map(({ 0: word, index }, position) => ({
    from: index,
    to: index + word.length,
    kind: kindOf(word, position),
  }));
}

/**
 * @param {string} before The line up to the cursor.
 * @param {boolean} asked Whether the user pressed a key for them.
 * @param {Report} report
 * @returns {Suggestions | null}
 */
export function suggestGoalWords(before, asked, report) {
  const tokens = goalTokens(before);
  if (tokens.at(-1)?.kind === 'comment') return null;
  const from = tokens.at(-1)?.to === before.length ? tokens.pop()?.from : undefined;
  const typed = before.slice(from ?? before.length).toLowerCase();
  const words = tokens.map(({ from, to }) => before.slice(from, to).toLowerCase());
  const options = optionsAfter(words, report);

  // Where the line may be complete, Enter must start the next one and not pick from a list.
  const needsPlace = words.length === 1 && !isExit(words[0]);
  const mayBeComplete = typed
    ? NUMBER.test(typed) || options.some(({ label }) => label.toLowerCase() === typed)
    : !needsPlace;
  if (options.length === 0 || (mayBeComplete && !asked)) return null;
  return { from: from ?? before.length, options };
}

/**
 * @param {string[]} words In lower case.
 * @param {Report} report
 * @returns {Suggestions['options']}
 */
function optionsAfter([verb, ...rest], { places, grid }) {
  if (!verb) return VERBS;
  if (rest.length === 0) {
    const named = places
      .filter(
        ({ cell: [x, y] }) => !isExit(verb) || grid?.cells[y * grid.width + x] === SYMBOL.exit,
      )
      .map(({ name, cell }) => ({ label: quoted(name), detail: formatCell(cell) }));
    return isExit(verb) ? [...named, ...MODES] : named;
  }
  const needsNumber = rest.at(-1) === 'wait' || (rest.length === 1 && NUMBER.test(rest[0]));
  if (needsNumber) return [];
  return [
    ...(isExit(verb) || rest.includes('wait') ? [] : [WAIT]),
    ...(MODES.some(({ label }) => rest.includes(label)) ? [] : MODES),
  ];
}

/** @param {string} verb */
function isExit(verb) {
  return verb === 'exit' || verb === 'e';
}

/** @param {string} name Of a place. */
function quoted(name) {
  return /[\s#]|^(-?\d+|front|back)$/i.test(name) ? `"${name}"` : name;
}

/**
 * @param {string} word
 * @param {number} position
 * @returns {Token['kind']}
 */
function kindOf(word, position) {
  if (word.startsWith('#')) return 'comment';
  if (position === 0) return /^(gather|guard|exit|[lge])$/i.test(word) ? 'keyword' : 'plain';
  if (NUMBER.test(word)) return 'number';
  return /^(wait|front|back|all)$/i.test(word) ? 'option' : 'name';
}
