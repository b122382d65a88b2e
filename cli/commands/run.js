import { InvalidArgumentError, Option } from 'commander';
import { csvLines, trajectoryFrames } from '../../web/lib/index.js';
import { runEnsembles } from '../ensemble.js';
import { InputError } from '../exit-status.js';
import { wrap } from '../layout.js';
import {
  addNames,
  addScenarioOptions,
  engineOptions,
  jobsOption,
  runsOption,
  SCENARIO_HELP,
} from '../options.js';
import { protectScenario, writeOutputFile } from '../output-file.js';
import { resultJson } from '../result-json.js';
import { describeFailures, describeResult, MEASURES_IN_TEXT } from '../result-text.js';
import { listExamples } from '../scenario/examples.js';
import { openSource, readSource } from '../scenario/source.js';
import { print, printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Ensemble, MeasureName, Report } from '../../web/lib/index.js' */
/** @import { Simulation } from '../../web/lib/simulation.js' */
/** @import { ScenarioFlags } from '../options.js' */

/**
 * @typedef {ScenarioFlags & { runs: number, jobs: number, json?: true, csv?: true,
 *   measure?: MeasureName[], trajectory?: string }} RunFlags
 */

const MEASURES_IN_CSV = ['supervision'];

const HELP = `
Examples:
  firedrill run                                 the built-in drill
  firedrill run school.json --runs 500          the spread, over 500 seeds
  firedrill run school.json --seed 137          one of those runs again
  firedrill run kindergarten --runs 200         each class, exit and queue
  firedrill run map23 --set pairs=false --set kS=5
                                                see firedrill params
  firedrill run --set class.count=12            a smaller crowd named "class"
  firedrill run --runs 5000 --jobs 4 --csv > runs.csv
  firedrill run --json --measure heat,exitTimes
  firedrill run --trajectory drill.txt          everyone's path, for PedPy

Shipped examples, whose folder may be left out:`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addRun(program, engine) {
  const command = program
    .command('run')
    .description('run a drill, once or many times, and say how long it took')
    .argument('[SCENARIO]', `${SCENARIO_HELP} (default: the built-in drill)`);
  addScenarioOptions(command, engine)
    .addOption(runsOption('run N drills; the seed goes up by 1 each time', 1))
    .addOption(jobsOption(1))
    .option('--json', 'print every run and the summary as JSON')
    .addOption(new Option('--csv', 'print a row for each run as CSV').conflicts('json'))
    .option('--measure <NAME,...>', `also record: ${engine.measures.join(', ')}`, addNames)
    .option('--trajectory <FILE>', "write the first run in PedPy's text format", fileName)
    .addHelpText('after', () => [HELP, ...wrap(exampleNames(), '  ')].join('\n'))
    .action((scenario, flags) => run(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string | undefined} argument
 * @param {RunFlags} flags
 */
async function run(engine, argument, flags) {
  const printable = flags.csv ? MEASURES_IN_CSV : MEASURES_IN_TEXT;
  const unprintable = flags.measure?.find((name) => !printable.includes(name));
  if (unprintable !== undefined && !flags.json) {
    throw new InputError(`--measure needs --json for "${unprintable}". Add it.`);
  }
  const source = await readSource(argument, engine, flags);
  protectScenario(source, flags.trajectory, '--trajectory');
  const options = { ...engineOptions(flags), measures: flags.measure };
  const sim = openSource(source, engine, options);
  try {
    options.measures = [...new Set([...(flags.measure ?? []), ...defaultMeasures(sim, flags)])];
    if (flags.trajectory) await writeOutputFile(flags.trajectory, trajectoryFrames(sim));
  } finally {
    sim.close();
  }
  const [ensemble] = await runEnsembles(engine, [{ text: source.text, options }], flags);
  if (ensemble.runs.length > 0) await printResult(sim.report, ensemble, flags);
}

/**
 * The measures that the output has without --measure.
 * @param {Simulation} sim At its start.
 * @param {RunFlags} flags
 * @returns {MeasureName[]}
 */
function defaultMeasures(sim, { json, csv }) {
  if (!sim.report.features.includes('queues')) return [];
  /** @type {MeasureName[]} */
  const names = json || csv ? [] : ['queues'];
  return sim.classes().length > 0 ? [...names, 'supervision'] : names;
}

/**
 * @param {Report} report
 * @param {Ensemble} ensemble
 * @param {RunFlags} flags
 */
function printResult(report, ensemble, { json, csv }) {
  if (!json && !csv) return printLines(describeResult(report, ensemble));
  for (const line of describeFailures(report, ensemble)) printMessage(line);
  return print(json ? resultJson(report, ensemble) : csvLines(ensemble.runs));
}

/** @param {string} text */
function fileName(text) {
  if (text !== '' && !text.startsWith('-')) return text;
  throw new InvalidArgumentError("Give a file's name. Standard output is for the result.");
}

function exampleNames() {
  return listExamples()
    .map(({ name }) => name)
    .join(', ');
}
