import { fillPage } from '../../web/lib/saved-page.js';
import { addScenarioOptions, engineOptions, SCENARIO_HELP } from '../options.js';
import { protectScenario, writeOutputFile } from '../output-file.js';
import { convertSource, readSource } from '../scenario/source.js';
import { readSiteFile } from '../site.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

const HELP = `
Examples:
  firedrill html school.json -o school.html
  firedrill html map23 --seed 7 -o drill.html     with the seed written into it
  firedrill html classroom -o -                   to standard output

The file is the whole page, editors included. It needs no server and no network.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addHtml(program, engine) {
  const command = program
    .command('html')
    .description('write a scenario and the page as one self-contained file')
    .argument('<SCENARIO>', SCENARIO_HELP)
    .requiredOption('-o, --output <FILE>', 'the file to write, or - for standard output');
  addScenarioOptions(command, engine)
    .addHelpText('after', HELP)
    .action((scenario, flags) => html(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { output: string }} flags
 */
async function html(engine, argument, flags) {
  const source = await readSource(argument, engine, flags);
  protectScenario(source, flags.output);
  const json = convertSource(source, engine, engineOptions(flags));
  const page = fillPage(await readSiteFile('firedrill.html'), json, JSON.parse(json).title);
  await writeOutputFile(flags.output, [page]);
}
