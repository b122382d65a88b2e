import { SYMBOL } from '../../web/lib/codes.js';
import { formatScenario } from '../../web/lib/scenario-text.js';
import { addScenarioOptions, engineOptions, SCENARIO_HELP } from '../options.js';
import { convertSource, readSource } from '../scenario/source.js';
import { print } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

const HELP = `
Examples:
  firedrill convert room.txt > room.json           a text map of the thesis
  firedrill convert classroom > school.json        a start for your own
  firedrill convert map23 --set kS=5 --seed 7      with these written into it`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addConvert(program, engine) {
  const command = program
    .command('convert')
    .description('print a scenario, from any format that firedrill reads, as JSON')
    .argument('<SCENARIO>', SCENARIO_HELP);
  addScenarioOptions(command, engine)
    .addHelpText('after', HELP)
    .action((scenario, flags) => convert(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags} flags
 */
async function convert(engine, argument, flags) {
  const source = await readSource(argument, engine, flags);
  const options = engineOptions(flags);
  if (source.isUnfinished) {
    // The notes have said what the map lacks.
    const { scenario, grid, errors } = engine.check(source.text, options);
    const lacksOnlyAnExit = errors.length === 1 && grid && !grid.cells.includes(SYMBOL.exit);
    if (scenario && lacksOnlyAnExit) return print([formatScenario(scenario)]);
  }
  await print([convertSource(source, engine, options)]);
}
