// What `plan` and `strategies` share: the pool with its progress, and the table of plans.

import { ScenarioError } from '../web/lib/index.js';
import { describeExposed, figuresOf, PLAN_COLUMNS, PLAN_KEY } from '../web/lib/planning/verdict.js';
import { EXIT, InputError } from './exit-status.js';
import { table, wrap } from './layout.js';
import { engineOptions } from './options.js';
import { protectScenario } from './output-file.js';
import { withStoppablePool } from './progress.js';
import { readSource, reportProblems } from './scenario/source.js';
import { printMessage } from './terminal.js';

/** @import { Control, Engine, Options, Pool } from '../web/lib/index.js' */
/** @import { Judged } from '../web/lib/planning/index.js' */
/** @import { ScenarioFlags } from './options.js' */

/**
 * @template T
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { jobs: number, output?: string }} flags
 * @param {(pool: Pool, text: string, options: Options, control: Control) => Promise<T>} work
 */
export async function onPool(engine, argument, flags, work) {
  const source = await readSource(argument, engine, flags);
  // A plan may update its own scenario, but a drawing holds more than the plan keeps.
  if (source.isDrawing) protectScenario(source, flags.output);
  const options = engineOptions(flags);
  reportProblems(source, engine.check(source.text, options), options);
  try {
    const { result, stopped } = await withStoppablePool(flags, async (pool, control) => ({
      result: await work(pool, source.text, options, control),
      stopped: control.signal.aborted,
    }));
    if (stopped) {
      printMessage('Stopped early. This is what was found so far.');
      process.exitCode = EXIT.interrupted;
    }
    return result;
  } catch (error) {
    throw error instanceof ScenarioError
      ? new InputError(`${source.name}: ${error.message}`)
      : error;
  }
}

/** @param {Judged[]} plans */
export function planTable(plans) {
  const rows = plans.map((plan) => [
    plan.name,
    ...figuresOf(plan).map(({ value, range }) => (range ? `${value} (${range})` : value)),
    `${plan.failures} of ${plan.runs}`,
  ]);
  return [
    ...table([[...PLAN_COLUMNS, 'Failed'], ...rows]),
    '',
    ...wrap(`${describeExposed(plans)} ${PLAN_KEY}`.trim(), ''),
  ];
}
