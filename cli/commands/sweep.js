import { InvalidArgumentError, Option } from 'commander';
import { describeProblem, runSweep, sweepLayout } from '../../web/lib/index.js';
import { sweepCsv } from '../../web/lib/studies/sweep-csv.js';
import { counted } from '../../web/lib/wording.js';
import { EXIT } from '../exit-status.js';
import { engineOptions, SCENARIO_HELP } from '../options.js';
import { withStoppablePool } from '../progress.js';
import { readSource } from '../scenario/source.js';
import { addSweepOptions, refuseStudy } from '../studies/sweep-options.js';
import { SweepWriter } from '../studies/sweep-writer.js';
import { printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Shard, SweepWarning } from '../../web/lib/studies/sweep.js' */
/** @import { SweepFlags } from '../studies/sweep-options.js' */

const HELP = `
Examples:
  firedrill sweep map23 --vary kS=1:5:0.5 --runs 100 -o pull.csv
  firedrill sweep exit-1 exit-2 --vary kO=0:1:0.1 --runs 100 --per point -o j.csv
  firedrill sweep map23 --vary kS=1:5:0.5 --shard 2/8 -o part-2.csv

After Ctrl-C or a kill, the same command goes on where it stopped.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addSweep(program, engine) {
  const command = program
    .command('sweep')
    .description('run scenarios over a grid of parameters, into a CSV file')
    .argument('<SCENARIO...>', SCENARIO_HELP);
  addSweepOptions(command, engine, 1)
    .addOption(new Option('--per <ROW>', 'what a row is').choices(['run', 'point']).default('run'))
    .option('--shard <I/N>', 'run only the Ith of N shares, from 1', parseShard)
    .requiredOption('-o, --output <FILE>', 'the CSV file to write or to resume')
    .addHelpText('after', HELP)
    .action((scenarios, flags) => sweepToFile(engine, scenarios, flags).catch(refuseStudy));
}

/**
 * @param {Engine} engine
 * @param {string[]} names
 * @param {SweepFlags & { per: 'run' | 'point', shard?: Shard, output: string }} flags
 */
async function sweepToFile(engine, names, flags) {
  const { vary: axes = [], runs, per, shard, output: path } = flags;
  const scenarios = [];
  for (const argument of names) {
    const { name, text } = await readSource(argument, engine, flags);
    scenarios.push({ name: name === 'the link' ? `link ${scenarios.length + 1}` : name, text });
  }
  const sweep = { scenarios, axes, runs, per, shard, options: engineOptions(flags) };
  const layout = sweepLayout(engine, sweep);
  const onWarning = (/** @type {SweepWarning} */ warning) =>
    printMessage(`warning: ${describeProblem(warning, warning.scenario)}`);

  const file = new SweepWriter(path, await sweepCsv(engine, sweep, layout));
  await file.resume(layout, engine.parameters);
  const skip = file.rows;
  if (skip > 0 && skip < layout.rows)
    printMessage(`Resuming ${path} after row ${skip} of ${layout.rows}.`);
  try {
    await withStoppablePool(flags, async (pool, control) => {
      const rows = runSweep(pool, engine, { ...sweep, skip }, { ...control, onWarning });
      for await (const row of rows) file.append(row);
    });
    if (layout.rows === 0) file.append();
  } finally {
    file.close();
  }

  const { rows, failures } = file;
  if (rows < layout.rows) {
    printMessage(
      `Stopped after row ${rows} of ${layout.rows}. The same command goes on from there.`,
    );
    process.exitCode = EXIT.interrupted;
    return;
  }
  const state = skip > 0 && skip === rows ? 'was complete already' : 'is complete';
  printMessage(`${path} ${state}, with ${counted(rows, 'row')}.`);
  if (failures === 0) return;
  printMessage(`Someone was left inside in ${counted(failures, 'row')}.`);
  process.exitCode = EXIT.leftInside;
}

/** @param {string} text */
function parseShard(text) {
  const [, index, count] = (text.match(/^(\d{1,6})\/(\d{1,6})$/) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it as I/N, with I from 1 to N, such as 2/8.');
}
