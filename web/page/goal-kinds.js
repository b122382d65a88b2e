// All that the page knows of each kind of goal. The grammar's help, the completion, the colours,
// the Goal tool and the inspector are made from this table.

/** @import { Goal } from '../lib/index.js' */

/**
 * @typedef {object} GoalKind
 * @property {string} label
 * @property {string} meaning What the teacher does.
 * @property {string} [letter] Starts its short form.
 * @property {string} [childrenDo] What her children do meanwhile, unless they go with her.
 * @property {boolean} [ends] The script ends with it. It takes no wait, and its place, which is
 *   optional, lies on an exit.
 */

/** @type {Record<Goal['kind'], GoalKind>} By the word that starts its line. */
export const GOAL_KINDS = {
  gather: { label: 'Gather', letter: 'l', meaning: 'Walk there, and wait for the class.' },
  guard: {
    label: 'Guard',
    letter: 'g',
    meaning: 'Stand there until all have passed.',
    childrenDo: 'Pass the teacher',
  },
  exit: {
    label: 'Exit',
    letter: 'e',
    meaning: 'Leave, by the nearest exit if none is named.',
    ends: true,
  },
};

export const GOAL_WORDS = /** @type {Goal['kind'][]} */ (Object.keys(GOAL_KINDS));
/** Those that are stops on the way. */
export const STOP_WORDS = GOAL_WORDS.filter((word) => !GOAL_KINDS[word].ends);
export const [ENDING_WORD] = GOAL_WORDS.filter((word) => GOAL_KINDS[word].ends);

/** @param {string} first The first word of a line, long or short, in any letter case. */
export function goalKindOf(first) {
  const typed = first.toLowerCase();
  const word = GOAL_WORDS.find((each) => each === typed || GOAL_KINDS[each].letter === typed);
  return word && GOAL_KINDS[word];
}

/**
 * A place's name as a goal spells it: in quotes where it would be read as something else.
 * @param {string} name
 */
export function spellName(name) {
  return /[\s#]|^(-?\d*|front|back)$/i.test(name) ? `"${name}"` : name;
}
