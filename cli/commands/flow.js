import { Option } from 'commander';
import { counted } from '../../web/lib/wording.js';
import { runEnsembles } from '../ensemble.js';
import { InputError } from '../exit-status.js';
import { table } from '../layout.js';
import {
  addScenarioOptions,
  engineOptions,
  jobsOption,
  runsOption,
  SCENARIO_HELP,
} from '../options.js';
import { protectScenario, writeOutputFile } from '../output-file.js';
import { describeFailures } from '../result-text.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { flowFigure } from '../studies/flow-figure.js';
import { print, printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine, Options } from '../../web/lib/index.js' */
/** @import { Flow, FlowStretch } from '../../web/lib/types.js' */
/** @import { ScenarioFlags } from '../options.js' */

/**
 * @typedef {ScenarioFlags & { runs: number, jobs?: number, piece: 'busiest' | 'longest',
 *   json?: true, output?: string }} FlowFlags
 */

const HELP = `
Examples:
  firedrill flow exit-2                      the steady flow through a door
  firedrill flow two-groups -o flow.svg      a falling flow, drawn with its fit
  firedrill flow exit-1 --set kO=0.4 --piece longest --json`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addFlow(program, engine) {
  const command = program
    .command('flow')
    .description('estimate the steady outflow, by fitting a broken line to it')
    .argument('[SCENARIO]', `${SCENARIO_HELP} (default: the built-in drill)`);
  addScenarioOptions(command, engine)
    .addOption(runsOption('average the outflow of N drills', 500))
    .addOption(jobsOption())
    .addOption(
      new Option('--piece <WHICH>', 'the piece of the line to report')
        .choices(['busiest', 'longest'])
        .default('busiest'),
    )
    .option('--json', 'print the estimates, the fit and J(t) as JSON')
    .option('-o, --output <FILE>', 'draw the fit over the data, as SVG')
    .addHelpText('after', HELP)
    .action((scenario, flags) => estimateFlow(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string | undefined} argument
 * @param {FlowFlags} flags
 */
async function estimateFlow(engine, argument, flags) {
  const { output } = flags;
  const source = await readSource(argument, engine, flags);
  if (output !== undefined && !/\.svg$/i.test(output)) {
    throw new InputError('-o draws an SVG figure. Give a name that ends in .svg.');
  }
  protectScenario(source, output);
  /** @type {Options} */
  const options = { ...engineOptions(flags), measures: ['flow', 'outflow'] };
  const report = engine.check(source.text, options);
  reportProblems(source, report, options);

  const [ensemble] = await runEnsembles(engine, [{ text: source.text, options }], flags);
  const runs = ensemble.runs.length;
  if (runs === 0) return;
  for (const line of describeFailures(report, ensemble)) printMessage(line);
  const { flow, outflow = [] } = ensemble.measures ?? {};
  if (!flow || !outflow.some((value) => value > 0)) {
    if (ensemble.summary.unfinished === 0) throw new InputError('Nobody leaves. Add some people.');
    return printMessage('Nobody got out, so there is no flow.');
  }

  const piece = (flags.piece === 'longest' && flow.longest) || flow;
  const title = `${report.title || source.name}: ${counted(runs, 'drill')}`;
  const stepSeconds = Number(report.params.stepSeconds);
  // The file comes first, as a closed pipe ends the process. If it fails, flow is still printed.
  try {
    if (output) await writeOutputFile(output, [flowFigure(title, outflow, flow, piece)]);
  } finally {
    if (flags.json) {
      const { stationary, slope, min, max, from, to } = piece;
      const estimate = { ...flow, stationary, slope, min, max, from, to };
      const about = { runs, seed: report.seed, stepSeconds, piece: flags.piece };
      await print([`${JSON.stringify({ ...about, ...estimate, outflow })}\n`]);
    } else {
      await printLines([title, '', ...describeFlow(flow, piece, flags.piece, stepSeconds)]);
    }
  }
}

/**
 * @param {Flow} flow
 * @param {FlowStretch} piece
 * @param {string} pieceName
 * @param {number} stepSeconds
 */
function describeFlow(flow, piece, pieceName, stepSeconds) {
  const fitted = flow.method === 'segmented';
  const perSecond = (piece.stationary / stepSeconds).toFixed(2);
  const estimates = [
    `J_stac is ${piece.stationary.toFixed(3)} people a step, or ${perSecond} a second.`,
    ...(fitted ? [] : ['No broken line converged, so this is the window estimate.']),
    '',
    ...table([
      ['People a step', 'steps', 'J_stac', 'J_lin slope', 'min', 'max'],
      ...(fitted ? [stretchRow(`${pieceName} piece`, piece)] : []),
      stretchRow('window, 10% to 80% out', flow.window),
    ]),
  ];
  if (!fitted) return estimates;
  const breakpoints = flow.breakpoints.map(({ at, low, high }, i) => [
    `${i + 1}`,
    at.toFixed(1),
    `${low.toFixed(1)} to ${high.toFixed(1)}`,
  ]);
  return [...estimates, '', ...table([['Breakpoint', 'step', '95% interval'], ...breakpoints])];
}

/**
 * @param {string} name
 * @param {FlowStretch} stretch
 */
function stretchRow(name, { from, to, stationary, slope, min, max }) {
  const line = [slope.toFixed(5), min.toFixed(3), max.toFixed(3)];
  return [name, `${from} to ${to}`, stationary.toFixed(3), ...line];
}
