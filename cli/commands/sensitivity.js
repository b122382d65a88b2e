import { Option } from 'commander';
import { analyseRows, globalSensitivity, oneAtATime } from '../../web/lib/index.js';
import { DEFAULT_OUTPUT } from '../../web/lib/studies/sensitivity.js';
import { EXIT, InputError } from '../exit-status.js';
import { table } from '../layout.js';
import { engineOptions, SCENARIO_HELP } from '../options.js';
import { withStoppablePool } from '../progress.js';
import { readSource } from '../scenario/source.js';
import { readGrids } from '../studies/sweep-grids.js';
import { addSweepOptions, refuseStudy } from '../studies/sweep-options.js';
import { printJson, printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { GlobalResult } from '../../web/lib/studies/sensitivity.js' */
/** @import { Row } from '../../web/lib/studies/sweep-rows.js' */
/** @import { SweepFlags } from '../studies/sweep-options.js' */

/** @typedef {SweepFlags & { global?: true, from?: string, output: string, json?: true }} Flags */

const HELP = `
Examples:
  firedrill sensitivity map23 --vary kS=1:5:1 --vary pairs=true,false
  firedrill sensitivity exit-1 --global --vary kS=1:5:0.5 --vary kO=0:1:0.1
  firedrill sensitivity --from grid.csv --output J_stac`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addSensitivity(program, engine) {
  const command = program
    .command('sensitivity')
    .description('say how much each parameter matters')
    .argument('[SCENARIO]', `${SCENARIO_HELP} (default: the built-in drill)`);
  const from = new Option('--from <FILE>', 'analyse a finished --per point sweep, globally');
  addSweepOptions(command, engine, 100)
    .option('--global', 'run the whole grid and give Sobol indices, not one axis at a time')
    .addOption(from.conflicts(['vary', 'set', 'preset', 'seed', 'runs']))
    .option('--output <COLUMN>', 'the result to explain, such as J_stac', DEFAULT_OUTPUT)
    .option('--json', 'print JSON')
    .addHelpText('after', HELP)
    .action((scenario, flags) => sensitivity(engine, scenario, flags).catch(refuseStudy));
}

/**
 * @param {Engine} engine
 * @param {string | undefined} argument
 * @param {Flags} flags
 */
async function sensitivity(engine, argument, flags) {
  const { vary: axes, runs, output, from } = flags;
  if (from !== undefined) {
    if (argument) throw new InputError('Give a scenario or --from, and not both.');
    const { names, scenarios } = await readGrids(engine, from, output);
    const results = [...scenarios].map(([scenario, rows]) => {
      noteFailures(rows);
      return { scenario, ...analyseRows(engine, rows, { names, output }) };
    });
    return printGlobal(results, flags);
  }
  if (!axes) throw new InputError('Say what to vary, as in --vary kS=1:5:1, or give --from FILE.');

  const scenario = await readSource(argument, engine, flags);
  const question = { scenario, axes, runs, output, options: engineOptions(flags) };
  if (flags.global) {
    const result = await withStoppablePool(flags, (pool, control) =>
      globalSensitivity(pool, engine, question, control),
    );
    if (!result) return noteStop();
    const { rows, ...indices } = result;
    noteFailures(rows);
    return printGlobal([{ scenario: scenario.name, ...indices }], flags);
  }

  const result = await withStoppablePool(flags, async (pool, control) => {
    const found = await oneAtATime(pool, engine, question, control);
    return control.signal.aborted ? null : found;
  });
  if (!result) return noteStop();
  noteFailures(result.effects.flatMap(({ rows }) => rows));
  for (const warning of result.warnings) printMessage(`warning: ${warning}`);
  if (flags.json) return printJson({ scenario: scenario.name, ...result });
  const ranked = result.effects.toSorted((a, b) => (b.swing ?? 0) - (a.swing ?? 0));
  return printLines([
    `${scenario.name}: ${output} is ${figure(result.baseline)} with nothing varied.`,
    '',
    ...table([
      ['', 'least', 'most', 'swing'],
      ...ranked.map(({ name, min, max, swing }) => [name, ...[min, max, swing].map(figure)]),
    ]),
    ...ranked.flatMap(({ name, rows }) => [
      '',
      ...table([[name, output], ...rows.map((row) => [`${row[name]}`, figure(row[output])])]),
    ]),
  ]);
}

/**
 * @param {(GlobalResult & { scenario: string })[]} results
 * @param {Flags} flags
 */
function printGlobal(results, { json }) {
  for (const { scenario, warnings } of results) {
    for (const warning of warnings) printMessage(`warning: ${scenario}: ${warning}`);
  }
  if (json) {
    return printJson({ scenarios: results.map(({ samples, predictions, ...rest }) => rest) });
  }
  const lines = results.flatMap(({ scenario, output, names, first, total, second, ...fit }) => [
    '',
    `${scenario}: ${output} at ${fit.points} points, ` +
      `mean ${figure(fit.mean)}, sd ${figure(fit.sd)}.`,
    `Cubic surrogate: held-out R² ${figure(fit.r2)}, MSE ${figure(fit.mse)}.`,
    '',
    ...table([
      ['Sobol index', 'first', 'total', ...names.slice(1).map((name) => `with ${name}`)],
      ...names.map((name, i) => [
        name,
        first[i].toFixed(3),
        total[i].toFixed(3),
        ...second[i].map((share, j) => (j > i ? share.toFixed(3) : '')).slice(1),
      ]),
    ]).map((line) => line.trimEnd()),
  ]);
  return printLines(lines.slice(1));
}

/** @param {unknown} value */
function figure(value) {
  return typeof value === 'number' ? String(Number(value.toPrecision(4))) : 'none';
}

/** @param {Row[]} rows */
function noteFailures(rows) {
  if (rows.some((row) => row.unfinished)) process.exitCode = EXIT.leftInside;
}

function noteStop() {
  printMessage('Stopped. For a study that can resume, use sweep --per point and then --from.');
  process.exitCode = EXIT.interrupted;
}
