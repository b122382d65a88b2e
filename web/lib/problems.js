/** @import { Problem } from './types.js' */

/**
 * One line that says where, what, and what to do.
 * @param {Problem} problem
 * @param {string} [file] The name of the scenario's file.
 * @returns {string}
 */
export function describeProblem({ line, key, message }, file) {
  const place = file ? [file, line].filter(Boolean).join(':') : line && `line ${line}`;
  return [place, key, message].filter(Boolean).join(': ');
}

/** A scenario that cannot run. It carries the place of its first error, and lists them all. */
export class ScenarioError extends Error {
  /** @param {Problem[]} errors At least one. */
  constructor(errors) {
    const [first] = errors;
    super(describeProblem(first));
    this.name = 'ScenarioError';
    this.errors = errors;
    this.key = first.key;
    this.line = first.line;
    this.column = first.column;
    this.span = first.span;
    this.cell = first.cell;
  }
}

/**
 * For a count or a seed from a program, which the engine would take in silence.
 * @param {string} name
 * @param {number} value
 * @param {number} min
 * @throws {RangeError}
 */
export function checkWhole(name, value, min) {
  if (Number.isSafeInteger(value) && value >= min) return value;
  throw new RangeError(`${name} must be a whole number, ${min} or more, and not ${value}.`);
}
