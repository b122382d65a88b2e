// Puts the subcommands together, and turns what they throw into a message and an exit status.

import { Command, CommanderError } from 'commander';
import { loadEngine, OutOfMemoryError, WorkerError } from '../web/lib/index.js';
import { addCheck } from './commands/check.js';
import { addCompare } from './commands/compare.js';
import { addConvert } from './commands/convert.js';
import { addFlow } from './commands/flow.js';
import { addHtml } from './commands/html.js';
import { addLink } from './commands/link.js';
import { addMerge } from './commands/merge.js';
import { addParams } from './commands/params.js';
import { addPlan } from './commands/plan.js';
import { addReport } from './commands/report.js';
import { addReproduce } from './commands/reproduce.js';
import { addRun } from './commands/run.js';
import { addSensitivity } from './commands/sensitivity.js';
import { addServe } from './commands/serve.js';
import { addStrategies } from './commands/strategies.js';
import { addSweep } from './commands/sweep.js';
import { addVerify } from './commands/verify.js';
import { addDrawingOptions } from './drawing-source.js';
import { addEncodingOption } from './encoding.js';
import { EXIT, InputError } from './exit-status.js';
import { SCENARIO_HELP } from './options.js';
import { stopWhenOutputFails, tell } from './terminal.js';
import { usageHint } from './usage-hints.js';

/** @import { Engine } from '../web/lib/index.js' */

const HELP = `
Examples:
  firedrill run                       a teacher leads her class out
  firedrill run map23 --runs 500      an example, with the spread of its time
  firedrill convert classroom > my-school.json
                                      a scenario of your own to edit
  firedrill serve                     watch a drill in the browser
  firedrill run --help                more about one command

Exit status: 0 done, 1 firedrill's fault, 2 bad input, 3 someone left inside.`;

/**
 * Does what the arguments say, and sets `process.exitCode`.
 * @param {string[]} args
 */
export async function firedrill(args) {
  stopWhenOutputFails();
  try {
    const program = createProgram(await loadEngine(), args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = explain(error);
  }
}

/**
 * @param {Engine} engine
 * @param {string[]} args
 */
function createProgram(engine, args) {
  const program = new Command('firedrill')
    .description('Simulates the evacuation of schools and other buildings.')
    .version(engine.version)
    .addHelpText('after', HELP)
    .exitOverride((error) => {
      if (error.exitCode !== 0 && error.code !== 'commander.help') {
        tell(usageHint(error, args, engine));
      }
      throw error;
    });
  addRun(program, engine);
  addCompare(program, engine);
  addStrategies(program, engine);
  addPlan(program, engine);
  addSweep(program, engine);
  addMerge(program);
  addSensitivity(program, engine);
  addFlow(program, engine);
  addReproduce(program, engine);
  addVerify(program, engine);
  addCheck(program, engine);
  addConvert(program, engine);
  addLink(program, engine);
  addHtml(program, engine);
  addReport(program, engine);
  addParams(program, engine);
  addServe(program);
  addEncodingOption(program.commands.filter(readsScenario));
  addDrawingOptions(program);
  return program;
}

/** @param {Command} command */
function readsScenario(command) {
  return command.registeredArguments.some(({ description }) => description.includes(SCENARIO_HELP));
}

/**
 * @param {unknown} error
 * @returns {number} The exit status.
 */
function explain(error) {
  // Commander has printed its own message, and throws after --help too.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof InputError || error instanceof OutOfMemoryError) {
    tell(error.message);
    return EXIT.badInput;
  }
  if (error instanceof WorkerError) {
    tell(error.message);
    return EXIT.fault;
  }
  console.error('This is a fault in firedrill. Please report it, with the scenario.\n', error);
  return EXIT.fault;
}
