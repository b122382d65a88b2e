// Runs one standard test, and draws its verdict from those of its checks.

/** @import { Check, Experiment, Finding } from './experiments.js' */
/** @import { Environment } from './readings.js' */

import { listChecks, runChecks } from './experiments.js';

/**
 * `adapted` says where our scenario departs from the test.
 * @typedef {Experiment['claims'][number] & { id: string, adapted?: string }} Test
 */

/** @typedef {Omit<Experiment, 'claims'> & { claims: Test[] }} Suite */

/**
 * @typedef {Pick<Test, 'id' | 'source' | 'claim' | 'preset' | 'adapted'> & { findings: Finding[],
 *   verdict: 'passes' | 'reports' | 'in part' | 'known miss' | 'FAILS' }} Outcome
 */

/**
 * @param {Test} test
 * @param {Environment} environment
 * @returns {Promise<Outcome>}
 */
export async function runTest(test, environment) {
  const checks = listChecks({ defaults: {}, claims: [test] });
  const findings = [];
  for await (const finding of runChecks(checks, environment)) findings.push(finding);
  const { id, source, claim, preset, adapted } = test;
  return { id, source, claim, preset, adapted, verdict: verdictOf(checks, findings), findings };
}

/**
 * @param {Check[]} checks
 * @param {Finding[]} findings
 * @returns {Outcome['verdict']}
 */
function verdictOf(checks, findings) {
  const verdicts = new Set(findings.map(({ verdict }) => verdict));
  if (verdicts.has('FAILS')) return 'FAILS';
  if (verdicts.has('not reproduced')) return 'known miss';
  if (verdicts.has('not checked')) return 'in part';
  return checks.every(({ report }) => report) ? 'reports' : 'passes';
}
