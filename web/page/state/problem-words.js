// Every problem reaches the page through here. Only the Text tab shows one as the engine words it.

/** @import { Problem } from '../../lib/index.js' */

import { describePlainly, plainMessage, withoutAsides } from '../../lib/plain-problems.js';
import { ScenarioError } from '../../lib/problems.js';
import { engine } from './engine.js';
import { report } from './scenario.js';

/**
 * @param {Problem} problem
 * @param {import('../../lib/index.js').Report} [about] By default, the open scenario.
 */
export function describeOnPage(problem, about = report.peek()) {
  return describePlainly(problem, { report: about, parameters: engine.parameters });
}

/** @param {Problem} problem */
export function describeAtField(problem) {
  return plainMessage(problem, { report: report.peek(), parameters: engine.parameters });
}

/** @param {Error} error From the library. */
export function describeFault(error) {
  if (error instanceof ScenarioError) return describeOnPage(error.errors[0]);
  return withoutAsides(error.message);
}

/** @param {string} name Of a parameter. */
export function labelOfParameter(name) {
  return engine.parameters.find((parameter) => parameter.name === name)?.label ?? name;
}
