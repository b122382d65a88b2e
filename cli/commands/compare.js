import { compareRuns } from '../../web/lib/index.js';
import { describeDifference } from '../../web/lib/results/difference.js';
import { describeFailed } from '../../web/lib/results/drills.js';
import { describeExposure } from '../../web/lib/results/failures.js';
import { counted, formatSeconds } from '../../web/lib/wording.js';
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
import { print, printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Side } from '../../web/lib/index.js' */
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
  const [exposedA, exposedB] = [runsA, runsB].map((runs) =>
    [describeExposure(runs)].filter(Boolean),
  );
  if (flags.json) {
    for (const line of exposedA) printMessage(`A: ${line}`);
    for (const line of exposedB) printMessage(`B: ${line}`);
    return print([`${JSON.stringify(comparison, null, 2)}\n`]);
  }
  return printLines([
    `A: ${sides[0].name}`,
    ...[...exposedA, describeSide(comparison.a)].map((line) => `  ${line}`),
    `B: ${sides[1].name}`,
    ...[...exposedB, describeSide(comparison.b)].map((line) => `  ${line}`),
    ...describeDifference(comparison, { a: 'A', b: 'B' }),
  ]);
}

/** @param {Side} side */
function describeSide({ runs, failed, mean }) {
  if (mean === null) return describeFailed(failed, runs);
  const time = `in ${formatSeconds(mean)} on average`;
  if (failed === 0) return `Everyone is out ${time}, over ${counted(runs, 'drill')}.`;
  return `${describeFailed(failed, runs)} The rest end ${time}.`;
}
