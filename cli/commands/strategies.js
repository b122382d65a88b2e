import { rankStrategies } from '../../web/lib/planning/index.js';
import { EXIT } from '../exit-status.js';
import { wrap } from '../layout.js';
import { addScenarioOptions, jobsOption, runsOption, SCENARIO_HELP } from '../options.js';
import { onPool, planTable } from '../planning.js';
import { print, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */

const HELP = `
Examples:
  firedrill strategies classroom --runs 20
  firedrill strategies map21 --runs 20 --jobs 2 --json`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addStrategies(program, engine) {
  const command = program
    .command('strategies')
    .description('rank the usual ways of leading a class out')
    .argument('<SCENARIO>', SCENARIO_HELP);
  addScenarioOptions(command, engine)
    .addOption(runsOption('run N drills of each', 200, 2))
    .addOption(jobsOption(1))
    .option('--json', 'print the ranking as JSON, with each scenario')
    .addHelpText('after', HELP)
    .action(async (scenario, flags) => {
      const ranking = await onPool(engine, scenario, flags, (pool, text, options, control) =>
        rankStrategies(pool, engine, text, { runs: flags.runs, options }, control),
      );
      if (ranking.length === 0) return;
      if (ranking[0].failures > 0) process.exitCode ||= EXIT.leftInside;
      if (flags.json) return print([`${JSON.stringify(ranking, null, 2)}\n`]);
      const closest = [...ranking].sort(
        (a, b) =>
          a.failures - b.failures ||
          Number(a.secondsAway.value) - Number(b.secondsAway.value) ||
          a.maxMetres - b.maxMetres,
      );
      const order = `By supervision, closest first: ${closest.map(({ name }) => name).join(', ')}.`;
      return printLines([...planTable(ranking), '', ...wrap(order, '')]);
    });
}
