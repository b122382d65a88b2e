import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal } from '../../web/lib/parameter-text.js';
import { DEFAULT_BUDGET, LEAST_BUDGET, planDrill } from '../../web/lib/planning/index.js';
import { describeGain, describeSearch, plansOf } from '../../web/lib/planning/verdict.js';
import { describeWarnings } from '../../web/lib/results/warnings.js';
import { EXIT } from '../exit-status.js';
import { wrap } from '../layout.js';
import {
  addScenarioOptions,
  jobsOption,
  MAX_RUNS,
  SCENARIO_HELP,
  wholeNumber,
} from '../options.js';
import { writeOutputFile } from '../output-file.js';
import { onPool, planTable } from '../planning.js';
import { print, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { PlanResult } from '../../web/lib/planning/planner.js' */

const HELP = `
Examples:
  firedrill plan one-door-idle --budget 200 -o better.json
  firedrill plan map11 --budget 200 --straggle-limit 1 --jobs 2`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addPlan(program, engine) {
  const command = program
    .command('plan')
    .description('search for what the teachers should do')
    .argument('<SCENARIO>', SCENARIO_HELP);
  addScenarioOptions(command, engine)
    .option(
      '--budget <RUNS>',
      'run at most this many drills',
      wholeNumber(LEAST_BUDGET, MAX_RUNS),
      DEFAULT_BUDGET,
    )
    .option(
      '--straggle-limit <SECONDS>',
      "a child's mean time far from the teacher, at most",
      seconds,
    )
    .addOption(
      new Option('--method <NAME>', 'how to search')
        .choices(['halving', 'random'])
        .default('halving'),
    )
    .addOption(jobsOption(1))
    .option('-o, --output <FILE>', 'write the best plan as a scenario; - for standard output')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', HELP)
    .action(async (scenario, flags) => {
      const { budget, straggleLimit, method, output } = flags;
      const result = await onPool(engine, scenario, flags, (pool, text, options, control) =>
        planDrill(pool, engine, text, { budget, straggleLimit, method, options }, control),
      );
      if (result.best.failures > 0) process.exitCode ||= EXIT.leftInside;
      if (output === '-') return print([result.best.text]);
      // The file comes first, as a closed pipe ends the process. The plan is printed anyway.
      try {
        if (output) await writeOutputFile(output, [result.best.text]);
      } finally {
        if (flags.json) await print([`${JSON.stringify(result, null, 2)}\n`]);
        else await printLines(describePlan(result));
      }
    });
}

/** @param {string} text */
function seconds(text) {
  const value = parseDecimal(text);
  if (value >= 0) return value;
  throw new InvalidArgumentError('Give a number of seconds, 0 or more.');
}

/** @param {PlanResult} result */
function describePlan(result) {
  return [
    ...wrap(describeGain(result), ''),
    ...describeWarnings(result.warnings).flatMap((line) => wrap(`Warning: ${line}`, '')),
    ...wrap(describeSearch(result), ''),
    '',
    ...planTable(plansOf(result)),
    '',
    ...result.best.advice.flatMap((advice) => [
      advice.class,
      ...wrap(advice.sentences.join(' '), '  '),
    ]),
  ];
}
