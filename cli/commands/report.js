import { InvalidArgumentError } from 'commander';
import { REPORT_RUNS, reportMeasures, writeReport } from '../../web/lib/report/index.js';
import { NOBODY } from '../../web/lib/results/people.js';
import { doubtOfTime, HOW_TO_TYPE_A_TIME, parseTime } from '../../web/lib/typed-numbers.js';
import { runEnsembles } from '../ensemble.js';
import { InputError } from '../exit-status.js';
import {
  addScenarioOptions,
  engineOptions,
  jobsOption,
  runsOption,
  SCENARIO_HELP,
} from '../options.js';
import { protectScenario, writeOutputFile } from '../output-file.js';
import { describeFailures } from '../result-text.js';
import { convertSource, readSource } from '../scenario/source.js';
import { address, defaultBase } from '../site.js';
import { print, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

const HELP = `
Examples:
  firedrill report kindergarten --limit 120 -o report.html
  firedrill report classroom --runs 1000 --jobs 4 -o report.html

The file has no script and needs no network. Print it from a browser for a PDF.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addReport(program, engine) {
  const command = program
    .command('report')
    .description('write a printable report of many drills, against a time limit')
    .argument('<SCENARIO>', SCENARIO_HELP)
    .requiredOption('-o, --output <FILE>', 'the file to write, or - for standard output')
    .option(
      '--limit <SECONDS>',
      'the time within which everyone should be out: 120, or 2:00',
      seconds,
    );
  addScenarioOptions(command, engine)
    .addOption(runsOption('run N drills', REPORT_RUNS))
    .addOption(jobsOption(1))
    .option('--base <URL>', "the page's address, for the link", address)
    .addHelpText('after', HELP)
    .action((scenario, flags) => report(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { output: string, runs: number, jobs: number, limit?: number,
 *   base?: string }} flags
 */
async function report(engine, argument, flags) {
  const source = await readSource(argument, engine, flags);
  protectScenario(source, flags.output);
  const text = convertSource(source, engine, engineOptions(flags));
  const base = flags.base ?? (await defaultBase());
  const checked = engine.check(text);
  if (checked.people === 0) throw new InputError(NOBODY);
  const options = { measures: reportMeasures(checked) };
  const [ensemble] = await runEnsembles(engine, [{ text, options }], flags);
  if (ensemble.runs.length === 0) return;
  for (const line of describeFailures(checked, ensemble)) printMessage(line);
  const settings = { runs: flags.runs, limitSeconds: flags.limit, base };
  const page = await writeReport(engine, text, ensemble, settings);
  await (flags.output === '-' ? print([page]) : writeOutputFile(flags.output, [page]));
}

/** @param {string} text */
function seconds(text) {
  const value = parseTime(text);
  if (doubtOfTime(text)) printMessage(`warning: the limit ${doubtOfTime(text)}`);
  if (value > 0) return value;
  throw new InvalidArgumentError(`It must be above 0. ${HOW_TO_TYPE_A_TIME}`);
}
