// How goal lines are coloured and completed. Only the engine says whether one is right.

/** @import { Report } from '../../../lib/index.js' */
/** @import { Suggestions, Token } from './language.js' */

import { symbolAt } from '../../../lib/cells.js';
import { SYMBOL } from '../../../lib/codes.js';
import { canSpellName, GOAL_KINDS, goalKindOf, spellName } from '../../../lib/goal-kinds.js';
import { formatCell } from '../../../lib/wording.js';

const WORD = /#.*|"[^"]*"?|[^\s#]+/g;
/** With the brackets and commas of a cell such as (10, 12). */
const NUMBER = /^[([]?-?\d[\d.,-]*[s)\]]?$/i;
const UNIT = /^(s|seconds?|steps)$/i;

const FIRST_WORDS = Object.entries(GOAL_KINDS).map(([word, { help, ends }]) => ({
  label: word,
  detail: help,
  ...(ends ? {} : { apply: `${word} `, leadsOn: true }),
}));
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
  const needsPlace = words.length === 1 && !goalKindOf(words[0])?.ends;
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
function optionsAfter([first, ...rest], { places, grid }) {
  if (!first) return FIRST_WORDS;
  const ends = goalKindOf(first)?.ends;
  if (rest.length === 0) {
    const named = places
      .filter(({ name }) => canSpellName(name))
      .filter(({ cell }) => !ends || (grid && symbolAt(grid, cell) === SYMBOL.exit))
      .map(({ name, cell }) => ({ label: spellName(name), detail: formatCell(cell) }));
    return ends ? [...named, ...MODES] : named;
  }
  const lacksY = rest.length === 1 && NUMBER.test(rest[0]) && !/,./.test(rest[0]);
  const needsNumber = rest.at(-1) === 'wait' || lacksY;
  if (needsNumber) return [];
  return [
    ...(ends || rest.includes('wait') ? [] : [WAIT]),
    ...(MODES.some(({ label }) => rest.includes(label)) ? [] : MODES),
  ];
}

/**
 * @param {string} word
 * @param {number} position
 * @returns {Token['kind']}
 */
function kindOf(word, position) {
  if (word.startsWith('#')) return 'comment';
  if (position === 0) return goalKindOf(word) ? 'keyword' : 'plain';
  if (NUMBER.test(word) || UNIT.test(word)) return 'number';
  return /^(wait|front|back|all)$/i.test(word) ? 'option' : 'name';
}
