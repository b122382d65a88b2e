// What `plan` and `strategies` share: the pool with its progress, and the table of plans.

import { createPool, ScenarioError } from '../web/lib/index.js';
import { EXIT, InputError } from './exit-status.js';
import { table } from './layout.js';
import { engineOptions } from './options.js';
import { showProgress, untilInterrupted } from './progress.js';
import { readSource, reportProblems } from './scenario/source.js';
import { tell } from './terminal.js';

/** @import { Engine, Options, Pool } from '../web/lib/index.js' */
/** @import { Estimate } from '../web/lib/planning/estimates.js' */
/** @import { Control } from '../web/lib/planning/strategies.js' */
/** @import { Judged } from '../web/lib/planning/trials.js' */
/** @import { ScenarioFlags } from './options.js' */

/**
 * @template T
 * @param {Engine} engine
 * @param {string} argument
 * @param {ScenarioFlags & { jobs: number }} flags
 * @param {(pool: Pool, text: string, options: Options, control: Control) => Promise<T>} work
 */
export async function onPool(engine, argument, flags, work) {
  const source = await readSource(argument, engine, flags);
  const options = engineOptions(flags);
  reportProblems(source, engine.check(source.text, options), options);
  const pool = createPool({ jobs: flags.jobs });
  const line = showProgress();
  try {
    return await untilInterrupted(async (signal) => {
      const result = await work(pool, source.text, options, { signal, onProgress: line.update });
      line.clear();
      if (signal.aborted) {
        tell('Stopped early. This is what was found so far.');
        process.exitCode = EXIT.interrupted;
      }
      return result;
    });
  } catch (error) {
    throw error instanceof ScenarioError
      ? new InputError(`${source.name}: ${error.message}`)
      : error;
  } finally {
    pool.close();
    line.clear();
  }
}

/** @param {Estimate} estimate */
export function withInterval({ value, low, high }) {
  return value === null ? 'none' : `${value.toFixed(1)} (${low?.toFixed(1)}-${high?.toFixed(1)})`;
}

/** @param {Judged[]} plans */
export function planTable(plans) {
  return table([
    ['', '95th percentile, s', 'Mean, s', 'Away, s', 'Farthest, m', 'Failed'],
    ...plans.map((plan) => [
      plan.name,
      ...[plan.p95, plan.mean, plan.secondsAway].map(withInterval),
      plan.maxMetres.toFixed(1),
      `${plan.failures} of ${plan.runs}`,
    ]),
  ]);
}
