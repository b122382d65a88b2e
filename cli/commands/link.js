import { createLink } from '../../web/lib/index.js';
import { isPublicAddress } from '../../web/lib/page-address.js';
import { addScenarioOptions, engineOptions, SCENARIO_HELP } from '../options.js';
import { convertSource, readSource } from '../scenario/source.js';
import { address, defaultBase } from '../site.js';
import { printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { ScenarioFlags } from '../options.js' */

const HELP = `
Examples:
  firedrill link school.json --base https://example.org/firedrill/
  firedrill link map23 --set pairs=false --seed 7    with these written into it
  firedrill link classroom                           for firedrill serve

The whole scenario is in the link, and every command takes a link as SCENARIO.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addLink(program, engine) {
  const command = program
    .command('link')
    .description('print a link that opens a scenario in the page')
    .argument('<SCENARIO>', SCENARIO_HELP);
  addScenarioOptions(command, engine)
    .option('--base <URL>', "the page's address (default: the build's, or else serve's)", address)
    .addHelpText('after', HELP)
    .action((scenario, flags) => link(engine, scenario, flags));
}

/**
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { base?: string }} flags
 */
async function link(engine, argument, flags) {
  const json = convertSource(
    await readSource(argument, engine, flags),
    engine,
    engineOptions(flags),
  );
  const base = flags.base ?? (await defaultBase());
  await printLines([await createLink(json, base)]);
  if (!isPublicAddress(base)) {
    printMessage(
      'This link opens only on this computer. For others, give --base, or use firedrill html.',
    );
  }
}
