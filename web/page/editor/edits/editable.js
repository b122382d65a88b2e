// A scenario as the editor sees it.

/** @import { Engine, Report } from '../../../lib/index.js' */

import { boundsOf } from './cells.js';
import { withFaultyGoals } from './faulty-goals.js';
import { allGoals } from './goals.js';
import { listItems } from './items.js';

/** @typedef {NonNullable<ReturnType<typeof editableOf>>} Editable */

const LISTS = /** @type {const} */ ([
  'goals',
  'crowds',
  'gates',
  'thinWalls',
  'doorways',
  'classes',
  'floors',
  'stairs',
  'closures',
]);

/**
 * @param {Engine} engine
 * @param {Report} report
 * @returns Null while the text is too broken for an edit to be written back without loss.
 */
export function editableOf(engine, report) {
  const { scenario, grid } = report;
  if (!scenario || !grid || scenario.map.some((row) => typeof row !== 'string')) return null;
  const { places = {} } = scenario;
  if (typeof places !== 'object' || Array.isArray(places)) return null;
  if (LISTS.some((list) => scenario[list] !== undefined && !Array.isArray(scenario[list])))
    return null;
  const read = allGoals(report);
  const goals = report.errors.length > 0 ? withFaultyGoals(engine, scenario, read) : read;
  return {
    report,
    scenario,
    goals,
    items: listItems(scenario, goals),
    bounds: boundsOf(scenario),
    maxCells: engine.limits.cells,
  };
}
