// Runs the checks of an experiment file, and gives each its verdict.

/** @import { Criteria } from './criteria.js' */
/** @import { Environment, Reading } from './readings.js' */

import { ScenarioError } from '../problems.js';
import { checkCriteria } from './criteria.js';
import { createReader } from './readings.js';

/**
 * It takes what it lacks from its claim, and then from the file's `defaults`.
 * @typedef {Reading & Criteria & { source: string, claim: string, what: string,
 *   authorsMaps?: boolean, unreproduced?: string, uncheckable?: string }} Check
 */

/** @typedef {{ runs: number, vary: Record<string, number[]> }} StudyGrid */

/**
 * @typedef {object} Experiment
 * @property {string} title
 * @property {string} note
 * @property {Partial<Check>} defaults
 * @property {StudyGrid} [grid]
 * @property {(Partial<Check> & { checks: Partial<Check>[] })[]} claims
 */

/**
 * @typedef {object} Finding
 * @property {string} source
 * @property {string} claim
 * @property {string} what
 * @property {number[]} [published]
 * @property {number[]} [reference] Expected values that the source does not print.
 * @property {number[][]} [ours]
 * @property {string[]} [scenarios] Those that were run.
 * @property {number} [runs] Of each case.
 * @property {string} [tolerance]
 * @property {'holds' | 'FAILS' | 'not reproduced' | 'not checked'} verdict
 * @property {string} [reason]
 */

/** A check that asks for what cannot be run or read. Its message names the check. */
export class CheckError extends Error {}

/**
 * @param {Pick<Experiment, 'defaults' | 'claims'>} experiment
 * @returns {Check[]}
 */
export function listChecks({ defaults, claims }) {
  return claims.flatMap(({ checks, ...claim }) =>
    checks.map((check) => /** @type {Check} */ ({ ...defaults, ...claim, ...check })),
  );
}

/**
 * @param {Check[]} checks
 * @param {Environment} environment
 * @returns {AsyncGenerator<Finding>}
 * @throws {CheckError}
 */
export async function* runChecks(checks, environment) {
  const read = createReader(environment);
  for (const check of checks) {
    try {
      yield await runCheck(check, read);
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof ScenarioError)) throw error;
      throw new CheckError(`"${check.claim}", "${check.what}": ${error.message}`);
    }
  }
}

/**
 * @param {Check} check
 * @param {ReturnType<typeof createReader>} read
 * @returns {Promise<Finding>}
 */
async function runCheck(check, read) {
  const { source, claim, what, published, near: reference, unreproduced, uncheckable } = check;
  const about = { source, claim, what, published, reference };
  if (uncheckable) return { ...about, verdict: 'not checked', reason: uncheckable };
  const ours = await read(check);
  const { holds, tolerance } = checkCriteria(ours, check);
  const found = {
    ...about,
    ours,
    tolerance,
    scenarios: [check.scenario ?? []].flat(),
    runs: check.runs,
  };
  if (holds) return { ...found, verdict: 'holds' };
  return { ...found, verdict: unreproduced ? 'not reproduced' : 'FAILS', reason: unreproduced };
}
