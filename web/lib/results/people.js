// Who a scenario holds, and what is assumed of them.

/** @import { Cell, GridWithExits, Report } from '../types.js' */

import { exitAt } from '../exits.js';
import { formatSetting } from '../wording.js';

export const NOBODY = 'There is nobody in the building. Add people: a teacher, a crowd or both.';

/**
 * Whether there is no way out from a cell, even before any closure.
 * @param {Report} report
 * @param {Cell} cell
 */
export function isSealed({ grid }, cell) {
  return exitAt(/** @type {GridWithExits} */ (grid), cell) < 0;
}

/**
 * The engine forms no class for a teacher who has no way out, so no result names hers.
 * @param {Report} report
 */
export function trappedClasses(report) {
  return report.teachers.filter(({ cell }) => isSealed(report, cell));
}

/**
 * Such as "30 s" or "10 to 45 s".
 * @param {{ min: number, max: number }} range
 * @param {string} unit
 */
export function formatRange({ min, max }, unit) {
  return `${min < max ? `${formatSetting(min)} to ` : ''}${formatSetting(max, unit)}`;
}

/** @param {Report} report With someone in it. */
export function hasDelay(report) {
  return report.traits.delay?.max > 0;
}

/**
 * No time can be judged without this.
 * @param {Report} report With someone in it.
 */
export function describeStart(report) {
  if (!report.inUse.includes('delay')) {
    return 'Everyone sets off at the alarm: this model has no start delay.';
  }
  if (!hasDelay(report)) return 'Everyone sets off at the alarm, with no start delay.';
  const delays = formatRange(report.traits.delay, 's');
  return `People set off ${delays} after the alarm, and the times include that.`;
}
