import { compareRuns } from '../../web/lib/index.js';
import { describeComparison } from '../comparison-text.js';
import { runEnsembles } from '../ensemble.js';
import {
  addScenarioOptions,
  addSetting,
  engineOptions,
  jobsOption,
  runsOption,
  SCENARIO_HELP,
} from '../options.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { print, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

/**
 * @typedef {ScenarioFlags & { setA?: ScenarioFlags['set'], setB?: ScenarioFlags['set'],
 *   runs: number, jobs: number, json?: true }} CompareFlags
 */

const HELP = `
Examples:
  firedrill compare classroom school.json       two buildings, or two plans
  firedrill compare map23 map23 --set-b pairs=false
                                                one change to one scenario
  firedrill compare map23 map23 --set-a kS=2 --set-b kS=3 --runs 2000 --jobs 4`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addCompare(program, engine) {
  const command = program
    .command('compare')
    .description('run two scenarios many times, and say how they differ')
    .argument('<A>', SCENARIO_HELP)
    .argument('<B>', 'the scenario to compare with it');
  addScenarioOptions(command, engine)
    .option('--set-a <NAME=VALUE>', 'change a parameter in A alone', addSetting)
    .option('--set-b <NAME=VALUE>', 'change a parameter in B alone', addSetting)
    .addOption(runsOption('run N drills of each', 500, 2))
    .addOption(jobsOption(1))
    .option('--json', 'print the comparison as JSON')
    .addHelpText('after', HELP)
    .action((a, b, flags) => compare(engine, a, b, flags));
}

/**
 * @param {Engine} engine
 * @param {string} a
 * @param {string} b
 * @param {CompareFlags} flags
 */
async function compare(engine, a, b, flags) {
  const first = await readSource(a, engine, flags);
  // Standard input can be read only once.
  const second = a === b ? first : await readSource(b, engine, flags);
  const sides = [
    { source: first, own: flags.setA },
    { source: second, own: flags.setB },
  ].map(({ source, own = {} }) => {
    const options = engineOptions({ ...flags, set: { ...flags.set, ...own } });
    reportProblems(source, engine.check(source.text, options), options);
    const changes = Object.entries(own).map(([name, value]) => `${name}=${value}`);
    return { name: [source.name, ...changes].join(', '), text: source.text, options };
  });

  const [runsA, runsB] = (await runEnsembles(engine, sides, flags)).map(({ runs }) => runs);
  if (runsA.length === 0 || runsB.length === 0) return;
  const comparison = compareRuns(runsA, runsB);
  if (flags.json) return print([`${JSON.stringify(comparison, null, 2)}\n`]);
  const names = sides.map(({ name }) => name);
  return printLines(describeComparison(comparison, names));
}
