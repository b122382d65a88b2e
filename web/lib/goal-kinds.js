// How each of the engine's kinds of goal is told and shown. The grammar's help, the completion,
// the Goal tool, the inspector, the planner's advice and the report are made from this table.

/**
 * @typedef {object} GoalKind
 * @property {string} label
 * @property {string} [letter] Starts its short form.
 * @property {string} help
 * @property {string} underWay Goes before its place, to say what a class is doing.
 * @property {(place: string) => string} instruction What to tell the teacher.
 * @property {string} [childrenDo] What her children do meanwhile. Only if she goes there alone.
 * @property {boolean} [ends] The script ends with it. It takes no wait, and its place, which is
 *   optional, lies on an exit.
 */

/** @satisfies {Record<string, GoalKind>} */
const KINDS = {
  gather: {
    label: 'Gather',
    letter: 'l',
    help: 'Walk there, and wait for the class.',
    underWay: 'Gather at',
    instruction: (place) => `gather the class at ${place}`,
  },
  guard: {
    label: 'Guard',
    letter: 'g',
    help: 'Stand there until all have passed.',
    underWay: 'Stand guard at',
    instruction: (place) => `stand at ${place} until all have passed`,
    childrenDo: 'Pass the teacher',
  },
  exit: {
    label: 'Exit',
    letter: 'e',
    help: 'Leave, by the nearest exit if none is named.',
    underWay: 'Leave by',
    instruction: (place) => `leave by ${place}`,
    ends: true,
  },
};

/** @typedef {keyof typeof KINDS} GoalWord It starts a goal's line. */

/** @type {Record<GoalWord, GoalKind>} */
export const GOAL_KINDS = KINDS;

export const GOAL_WORDS = /** @type {GoalWord[]} */ (Object.keys(GOAL_KINDS));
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
 * A goal is one line, and has no way to write a quote inside a name.
 * @param {string} name Of a place.
 */
export function canSpellName(name) {
  return !/["\r\n]/.test(name);
}

/**
 * A place's name as a goal spells it: in quotes where it would be read as something else.
 * @param {string} name
 */
export function spellName(name) {
  return /[\s#]|^(-?\d*|front|back)$/i.test(name) ? `"${name}"` : name;
}
