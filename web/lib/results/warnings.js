// What must be read beside a result, so that it does not mislead.

/** @import { Problem, Report } from '../types.js' */

import { describeProblem } from '../problems.js';
import { capitalised } from '../wording.js';

export const NOMINAL =
  'This model’s seconds and metres are nominal: they compare plans, and do not predict a real drill.';

/**
 * @param {Pick<Report, 'warnings'>} report
 * @returns {Problem[]} People with no way out come first.
 */
export function warningsOf({ warnings }) {
  return [...warnings.filter(isOfTrapped), ...warnings.filter((one) => !isOfTrapped(one))];
}

/** @param {Problem} warning */
export function isOfTrapped({ kind }) {
  return kind === 'trapped';
}

/**
 * A sentence for where the scenario's text is not in view.
 * @param {Problem} warning
 */
export function describeWarning({ key, message }) {
  const isOfGroup = /^(crowd|class) /.test(key ?? '');
  const line = describeProblem({ key: isOfGroup ? key?.split(', ')[0] : undefined, message });
  return capitalised(line);
}

/**
 * The first few, and a count of the rest.
 * @param {Problem[]} warnings
 */
export function describeWarnings(warnings, max = 5, describe = describeWarning) {
  const lines = warnings.slice(0, max).map((warning) => describe(warning));
  return warnings.length > max ? [...lines, `And ${warnings.length - max} more.`] : lines;
}
