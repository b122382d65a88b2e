import { counted } from '../../web/lib/wording.js';
import { EXIT } from '../exit-status.js';
import { addScenarioOptions, engineOptions, SCENARIO_HELP } from '../options.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { printJson, printLines } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

const HELP = `
Examples:
  firedrill check school.json
  firedrill check school.json --set class.count=60    would they still fit?
  firedrill check school.json --json                  with lines, columns and cells

The exit status is 2 if there is an error. Warnings alone leave it at 0.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addCheck(program, engine) {
  const command = program
    .command('check')
    .description("list a scenario's errors and warnings, without running it")
    .argument('<SCENARIO>', SCENARIO_HELP);
  addScenarioOptions(command, engine)
    .option('--json', 'print them as JSON')
    .addHelpText('after', HELP)
    .action((scenario, flags) => check(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { json?: true }} flags
 */
async function check(engine, argument, flags) {
  const source = await readSource(argument, engine, flags);
  const options = engineOptions(flags);
  const { errors, warnings } = engine.check(source.text, options);
  if (flags.json) {
    if (errors.length > 0) process.exitCode = EXIT.badInput;
    return printJson({ errors, warnings });
  }
  reportProblems(source, { errors, warnings }, options);
  return printLines([`${source.name}: ready to run, with ${counted(warnings.length, 'warning')}.`]);
}
