// The search and the ranking of strategies. Both go on while their dialog is closed.

/** @import { Judged, PlanResult } from '../../lib/planning/index.js' */
/** @import { Typed } from '../controls/number-input.jsx' */

import { signal } from '@preact/signals';
import {
  DEFAULT_BUDGET,
  LEAST_BUDGET,
  planDrill,
  rankStrategies,
} from '../../lib/planning/index.js';
import { countOf } from '../controls/number-input.jsx';
import { engine } from '../state/engine.js';
import { Job } from '../state/job.js';
import { pool } from '../state/pool.js';
import { report, scenarioText } from '../state/scenario.js';

export const STRATEGY_RUNS = 100;

export const budget = signal(/** @type {Typed} */ (DEFAULT_BUDGET));
export const straggleLimit = signal(/** @type {Typed} */ (undefined));
export const search = /** @type {Job<PlanResult>} */ (new Job());
export const ranking = /** @type {Job<Judged[]>} */ (new Job());
/** The plan that plays beside the user's own. */
export const chosen = signal(/** @type {Judged | undefined} */ (undefined));

/** @type {string | undefined} The scenario that all of the above is about. */
let subject;

/** Drops what was found for another scenario, and ranks this one's strategies. */
export function syncScenario() {
  const text = scenarioText.peek();
  if (text !== subject) {
    subject = text;
    search.cancel();
    ranking.cancel();
    search.result.value = ranking.result.value = null;
    chosen.value = undefined;
  }
  if (report.peek().errors.length > 0 || ranking.result.peek() || ranking.running.peek()) return;
  ranking.start((control) => rankStrategies(pool, engine, text, { runs: STRATEGY_RUNS }, control));
}

export async function startSearch() {
  const found = await search.start((control) => {
    const limit = straggleLimit.value;
    if (typeof limit === 'string' || Number(limit) < 0) {
      throw new RangeError(`The most seconds away must be 0 or more, and not "${limit}".`);
    }
    const request = {
      budget: countOf(budget.value, 'The budget', LEAST_BUDGET),
      straggleLimit: limit,
    };
    return planDrill(pool, engine, scenarioText.value, request, control);
  });
  if (found) chosen.value = found.improved ? found.best : undefined;
}
