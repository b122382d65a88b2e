import { fileURLToPath } from 'node:url';
import { Argument, Option } from 'commander';
import { runTest } from '../../web/lib/studies/verification.js';
import { EXIT } from '../exit-status.js';
import { wrap } from '../layout.js';
import { jobsOption } from '../options.js';
import { withPool } from '../progress.js';
import { exampleText } from '../scenario/examples.js';
import { asExperimentError, readExperiment } from '../studies/experiment-file.js';
import { outcomesMarkdown, outcomeText, summaryOfOutcomes } from '../studies/verification-text.js';
import { print, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Suite } from '../../web/lib/studies/verification.js' */

/** @typedef {{ preset?: string, jobs?: number, json?: true, markdown?: true }} VerifyFlags */

const SUITE = fileURLToPath(
  new URL('../../experiments/verification/standard-tests.json', import.meta.url),
);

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
  const suite = /** @type {Suite} */ (readExperiment(SUITE, ['id']));
  const ids = suite.claims.map(({ id }) => id);
  // The tests give people speeds in m/s.
  const presets = engine.presets
    .filter(({ features }) => features.includes('speeds'))
    .map(({ name }) => name)
    .sort();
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
  const tests = claims.filter(({ id }) => ids.includes(id));
  const plain = !flags.json && !flags.markdown;
  if (plain) await printLines([title, ...wrap(note, ''), '']);

  const outcomes = await withPool(flags, 'tests', async (pool, line) => {
    const bench = { engine, pool, textOf: exampleText };
    const finished = [];
    for (const test of tests) {
      const preset = flags.preset ?? test.preset ?? defaults.preset;
      const outcome = await runTest({ ...defaults, ...test, preset }, bench);
      finished.push(outcome);
      if (plain) await printLines(outcomeText(outcome));
      else line.update({ done: finished.length, total: tests.length, secondsLeft: null });
    }
    return finished;
  }).catch(asExperimentError(SUITE));
  if (outcomes.some(({ verdict }) => verdict === 'FAILS')) process.exitCode = EXIT.fault;
  if (flags.json) return print([`${JSON.stringify({ title, note, tests: outcomes })}\n`]);
  const table = flags.markdown ? [note, '', ...outcomesMarkdown(outcomes), ''] : [];
  return printLines([...table, summaryOfOutcomes(outcomes)]);
}
