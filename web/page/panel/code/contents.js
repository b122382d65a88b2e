// The two texts that can be edited, each with the engine's problems at their places in it.

/** @import { Problem, Report, Span } from '../../../lib/index.js' */
/** @import { Contents, Fault } from './language.js' */

import { withExitAdvice, withoutAsides } from '../../../lib/plain-problems.js';

/**
 * @param {Report} report
 * @param {number} [owner] The class whose own script is meant, here and below.
 * @returns {string[] | null} Null if the scenario's goals cannot be shown a line each.
 */
export function goalLines({ scenario }, owner) {
  if (!scenario || typeof scenario !== 'object' || Array.isArray(scenario)) return null;
  const { goals = [] } = (owner === undefined ? scenario : scenario.classes?.[owner]) ?? {};
  const areLines =
    Array.isArray(goals) && goals.every((goal) => typeof goal === 'string' && !goal.includes('\n'));
  return areLines ? goals.map((line) => line.replaceAll('\r', ' ')) : null;
}

/**
 * @param {Report} report
 * @param {number} [owner]
 * @returns {Contents}
 */
export function goalContents(report, owner) {
  const lines = goalLines(report, owner) ?? [];
  const faults = faultsOf(report, ({ goal }) => {
    if (!goal || goal.class !== owner || goal.index >= lines.length) return undefined;
    const start = lines.slice(0, goal.index).reduce((sum, line) => sum + line.length + 1, 0);
    return { from: start + goal.from, to: start + goal.to };
  });
  const plain = faults.map((fault) => ({ ...fault, message: withoutAsides(fault.message) }));
  return { text: lines.join('\n'), faults: plain };
}

/**
 * @param {string} text
 * @param {Report} report Of that text.
 * @returns {Contents}
 */
export function scenarioContents(text, report) {
  /** @param {string} part */
  const unixLines = (part) => part.replace(/\r\n?/g, '\n');
  /** @param {number} offset */
  const moved = (offset) => unixLines(text.slice(0, offset)).length;
  const faults = faultsOf(report, ({ span = { from: 0, to: 0 } }) => ({
    from: moved(span.from),
    to: moved(span.to),
  }));
  return { text: unixLines(text), faults };
}

/**
 * @param {Report} report
 * @param {(problem: Problem) => Span | undefined} locate
 * @returns {Fault[]}
 */
function faultsOf(report, locate) {
  const { errors, warnings } = report;
  return [...errors, ...warnings].flatMap((problem, index) => {
    const span = locate(problem);
    const severity = index < errors.length ? 'error' : 'warning';
    return span ? { ...span, severity, message: withExitAdvice(problem, report) } : [];
  });
}
