// What is assumed of a scenario's people, in words.

/** @import { Range, Report } from '../types.js' */

import { formatSetting } from '../wording.js';

export const NOBODY = 'There is nobody in the building. Add people: a teacher, a crowd or both.';

/**
 * Such as "30 s" or "10 to 45 s".
 * @param {Range} range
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
