// Puts the subcommands together, and turns what they throw into a message and an exit status.

import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { loadEngine, OutOfMemoryError, WorkerError } from '../web/lib/index.js';
import { EXIT, InputError } from './exit-status.js';
import { SCENARIO_HELP } from './options.js';
import { addSourceOptions } from './scenario/source.js';
import { printMessage, stopWhenOutputFails } from './terminal.js';
import { usageHint } from './usage-hints.js';

/** In the order of the help. A command line that names one loads no other. */
const COMMANDS = {
  run: async () => (await import('./commands/run.js')).addRun,
  compare: async () => (await import('./commands/compare.js')).addCompare,
  strategies: async () => (await import('./commands/strategies.js')).addStrategies,
  plan: async () => (await import('./commands/plan.js')).addPlan,
  sweep: async () => (await import('./commands/sweep.js')).addSweep,
  merge: async () => (await import('./commands/merge.js')).addMerge,
  sensitivity: async () => (await import('./commands/sensitivity.js')).addSensitivity,
  flow: async () => (await import('./commands/flow.js')).addFlow,
  reproduce: async () => (await import('./commands/reproduce.js')).addReproduce,
  verify: async () => (await import('./commands/verify.js')).addVerify,
  check: async () => (await import('./commands/check.js')).addCheck,
  convert: async () => (await import('./commands/convert.js')).addConvert,
  link: async () => (await import('./commands/link.js')).addLink,
  html: async () => (await import('./commands/html.js')).addHtml,
  report: async () => (await import('./commands/report.js')).addReport,
  params: async () => (await import('./commands/params.js')).addParams,
  serve: async () => (await import('./commands/serve.js')).addServe,
};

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
    const program = await createProgram(args);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = explain(error);
  }
}

/** @param {string[]} args */
async function createProgram(args) {
  const named = Object.entries(COMMANDS).find(([name]) => name === args[0]);
  const loaders = named ? [named[1]] : Object.values(COMMANDS);
  const [engine, ...commands] = await Promise.all([loadEngine(), ...loaders.map((load) => load())]);
  const program = new Command('firedrill')
    .description('Simulates the evacuation of schools and other buildings.')
    .version(engine.version)
    .addHelpText('after', HELP)
    .exitOverride((error) => {
      if (error.exitCode !== 0 && error.code !== 'commander.help') {
        printMessage(usageHint(error, args, engine));
      }
      throw error;
    });
  for (const add of commands) add(program, engine);
  for (const command of program.commands.filter(readsScenario)) addSourceOptions(command);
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
    printMessage(error.message);
    return EXIT.badInput;
  }
  if (error instanceof WorkerError) {
    printMessage(error.message);
    return EXIT.fault;
  }
  printMessage(
    `This is a fault in firedrill. Please report it, with the scenario.\n${inspect(error)}`,
  );
  return EXIT.fault;
}
