// Runs the checks of an experiment file, and gives each its verdict.

/** @import { Criteria } from './criteria.js' */
/** @import { Bench, Reading } from './readings.js' */

import { judge } from './criteria.js';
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
 * @property {string} [tolerance]
 * @property {'holds' | 'FAILS' | 'not reproduced' | 'not checked'} verdict
 * @property {string} [reason]
 */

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
 * @param {Bench} bench
 * @param {(check: Check) => string | undefined} obstacle Why a check cannot be made, if so.
 * @returns {AsyncGenerator<Finding>}
 */
export async function* runChecks(checks, bench, obstacle) {
  const read = createReader(bench);
  for (const check of checks) {
    const { source, claim, what, published, near: reference, unreproduced } = check;
    const finding = { source, claim, what, published, reference };
    const reason = check.uncheckable ?? obstacle(check);
    if (reason) {
      yield { ...finding, verdict: 'not checked', reason };
      continue;
    }
    const ours = await read(check);
    const { holds, tolerance } = judge(ours, check);
    const miss = unreproduced ? 'not reproduced' : 'FAILS';
    const outcome = holds ? { verdict: 'holds' } : { verdict: miss, reason: unreproduced };
    yield/** @type {Finding} */ ({ ...finding, ours, tolerance, ...outcome });
  }
}
