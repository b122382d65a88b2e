import { readFileSync } from 'node:fs';
import { Argument, Option } from 'commander';
import { createPool } from '../../web/lib/index.js';
import { runTest } from '../../web/lib/studies/verification.js';
import { EXIT } from '../exit-status.js';
import { wrap } from '../layout.js';
import { jobsOption } from '../options.js';
import { showProgress } from '../progress.js';
import { listExamples } from '../scenario/examples.js';
import { outcomesMarkdown, outcomeText, tallyOutcomes } from '../studies/verification-text.js';
import { print, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Suite } from '../../web/lib/studies/verification.js' */

/** @typedef {{ preset?: string, jobs?: number, json?: true, markdown?: true }} VerifyFlags */

const SUITE = new URL('../../experiments/verification/standard-tests.json', import.meta.url);

const HELP = `
Examples:
  firedrill verify                          every test
  firedrill verify rimea-9 imo-8            two of them
  firedrill verify imo-4 --preset adults    one, under another preset

Exit status 1 means that a check failed. A known miss is printed with its reason,
and does not count as a failure. Passing is no certificate.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addVerify(program, engine) {
  /** @type {Suite} */
  const suite = JSON.parse(readFileSync(SUITE, 'utf8'));
  const ids = suite.claims.map(({ id }) => id);
  const presets = ['adults', 'design', 'preschool'];
  program
    .command('verify')
    .description('run the standard tests, after RiMEA, IMO and NIST')
    .addArgument(new Argument('[TEST...]', 'some tests; by default, all').choices(ids))
    .addOption(new Option('--preset <NAME>', "instead of each test's own").choices(presets))
    .addOption(jobsOption())
    .option('--json', 'print the outcomes as JSON')
    .addOption(new Option('--markdown', 'print them as a Markdown table').conflicts('json'))
    .addHelpText('after', HELP)
    .action((chosen, flags) => verify(engine, suite, chosen.length > 0 ? chosen : ids, flags));
}

/**
 * @param {Engine} engine
 * @param {Suite} suite
 * @param {string[]} ids
 * @param {VerifyFlags} flags
 */
async function verify(engine, { title, note, defaults, claims }, ids, flags) {
  const paths = new Map(listExamples().map(({ name, path }) => [name, path]));
  /** @param {string} name */
  const textOf = async (name) => readFileSync(paths.get(name) ?? name, 'utf8');
  const tests = claims.filter(({ id }) => ids.includes(id));
  const plain = !flags.json && !flags.markdown;
  if (plain) await printLines([title, ...wrap(note, ''), '']);

  const pool = createPool({ jobs: flags.jobs });
  const progress = showProgress('tests');
  const outcomes = [];
  try {
    for (const test of tests) {
      const preset = flags.preset ?? test.preset ?? defaults.preset;
      const outcome = await runTest({ ...defaults, ...test, preset }, { engine, pool, textOf });
      outcomes.push(outcome);
      if (plain) await printLines(outcomeText(outcome));
      else progress.update({ done: outcomes.length, total: tests.length, secondsLeft: null });
    }
  } finally {
    progress.clear();
    pool.close();
  }
  if (outcomes.some(({ verdict }) => verdict === 'FAILS')) process.exitCode = EXIT.fault;
  if (flags.json) return print([`${JSON.stringify({ title, note, tests: outcomes })}\n`]);
  const table = flags.markdown ? [note, '', ...outcomesMarkdown(outcomes), ''] : [];
  return printLines([...table, tallyOutcomes(outcomes)]);
}
