// The engine's problems for someone who sees the plan and its fields, and not the scenario's text.
//
// A message names a parameter as `stepSeconds`, a rule as `clock=speeds`, and any symbol or key in
// an aside such as "(an E in the text)". Here the first two get their labels, and asides go.

/** @import { Parameter, Problem, Report, Scenario } from './types.js' */

import { describeProblem } from './problems.js';
import { capitalised } from './wording.js';

/** @typedef {{ report: Report, parameters: Parameter[] }} Context */

const ASIDE = / \([^()]* (in the text|on the command line)\)/g;
/** What is in quotes is the user's own. */
const NAME_OR_RULE = /"[^"]*"|\b(\w+)=(\w+)|\b[a-z]+[A-Z]\w*|^\w+(?= has no effect| holds for)/g;
const EXIT_BY_NUMBER = /^\s*exit\s+"?(?:exit\s*)?(\d+)"?\s*(?:front|back|#|$)/i;
const CLASH = /^(.+) cannot be combined with /;

/** @type {Record<string, string>} What the page calls each key that it has a field or a tool for. */
const LABELS = {
  seed: 'Seed',
  preset: 'Preset',
  goal: 'goal',
  crowd: 'crowd',
  gate: 'gate',
  floor: 'storey',
  stair: 'stairs',
  closure: 'closure',
  doorway: 'doorway',
  thinWall: 'thin wall',
  teacher: 'teacher',
  class: 'class',
  exit: 'exit',
  area: 'area',
  from: 'start',
  to: 'end',
  continues: 'lower half',
  down: 'Slope',
  count: 'People',
  metres: 'True width',
  at: 'Closes at',
  uniform: 'range',
  levels: 'Levels',
};

/** @param {string} message */
export function withoutAsides(message) {
  return message.replace(ASIDE, '');
}

/**
 * @param {Problem} problem
 * @returns {string | undefined} What the rules in force cannot run, such as "a teacher".
 */
export function refusedFeature({ message }) {
  return message.match(CLASH)?.[1];
}

/**
 * For beside the field that it is about.
 * @param {Problem} problem
 * @param {Context} context
 */
export function plainMessage(problem, context) {
  return capitalised(reworded(problem, context));
}

/**
 * Where, what, and what to do. A fault that only the text can have is said as the text has it.
 * @param {Problem} problem
 * @param {Context} context
 */
export function describePlainly(problem, context) {
  const parts = subjectOf(problem, context);
  if (!parts) return `${problem.line ? 'Text tab, ' : ''}${describeProblem(problem)}`;
  const message = reworded(problem, context);
  const subject = parts.filter((part) => !message.startsWith(`"${part}"`)).join(', ');
  return capitalised(describeProblem({ key: subject, message }));
}

/**
 * The plan calls an unnamed exit "exit 1", but a goal knows only cells and places.
 * @param {Problem} problem
 * @param {Report} report
 * @returns {string} The problem's message, or what to write if it refuses such a name.
 */
export function withExitAdvice({ goal, message }, { scenario, exits }) {
  if (!goal || !/is not a place|A place needs both/.test(message)) return message;
  const owner = goal.class === undefined ? scenario : scenario?.classes?.[goal.class];
  const [, number] = owner?.goals?.[goal.index]?.match(EXIT_BY_NUMBER) ?? [];
  const exit = exits.find((each) => each.number === Number(number));
  if (!exit) return message;
  return `name exit ${number} by its cell: write "exit ${exit.cell.join(' ')}".`;
}

/**
 * @param {Problem} problem
 * @param {Context} context
 */
function reworded(problem, { report, parameters }) {
  return withoutAsides(withExitAdvice(problem, report))
    .replace(/^"(\w+)"(?= is missing)/, (_, key) => `"${labelOfKey(key) ?? key}"`)
    .replace(/not the text "(\d+),(\d{3})"\./, 'not "$1,$2", which could be $1$2 or $1.$2.')
    .replace('not the text "', 'not "')
    .replace(NAME_OR_RULE, (found, rule, value) => {
      const parameter = parameters.find(({ name }) => name === (rule ?? found));
      if (!parameter) return found;
      if (!rule) return `"${parameter.label}"`;
      const isOfPreset =
        report.params[rule] === value && parameter.presets[report.preset] === value;
      return isOfPreset ? `the preset ${report.preset}` : `"${parameter.label}" set to ${value}`;
    });
}

/** @param {string} key */
function labelOfKey(key) {
  return Object.hasOwn(LABELS, key) ? LABELS[key] : undefined;
}

/**
 * @param {Problem} problem
 * @param {Context} context
 * @returns {string[] | undefined} Nothing if the page has no name for it.
 */
function subjectOf(problem, { report, parameters }) {
  const { key, line, kind, message } = problem;
  if (!key) return line ? undefined : [];
  // Only the text can give a value the wrong shape, or a wrong key.
  if (/must be (a list|an object|text|\[)|is not a (known key|parameter)/.test(message))
    return undefined;
  if (key === 'map') return message.startsWith('it ') ? ['map'] : [];
  if (refusedFeature(problem) || (kind && /^(map|goals|preset)/.test(key))) return [];
  if (key.startsWith('places.')) return [`place "${key.slice('places.'.length)}"`];
  const [, owner, path = ''] = key.match(/^(class ".*"|a class|class [^,]+)?(?:, )?(.*)$/) ?? [];
  const parts = path
    .split(/, |\.(?=uniform|levels)/)
    .filter(Boolean)
    .map((part) => {
      const [word, number] = part.split(' ');
      if (number) return nameOfEntry(word, Number(number), report.scenario);
      return parameters.find(({ name }) => part === `params.${name}`)?.label ?? labelOfKey(part);
    });
  const named = parts.filter((part) => part !== undefined);
  return named.length < parts.length ? undefined : [...(owner ? [owner] : []), ...named];
}

/**
 * @param {string} word As in "crowd 2".
 * @param {number} number
 * @param {Scenario | null} scenario
 */
function nameOfEntry(word, number, scenario) {
  const label = labelOfKey(word);
  const entry = /** @type {Record<string, any>} */ (scenario)?.[`${word}s`]?.[number - 1];
  const ofClass = entry?.class ? ` of class "${entry.class}"` : '';
  return label && (entry?.name ? `${label} "${entry.name}"` : `${label} ${number}${ofClass}`);
}
