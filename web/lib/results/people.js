// Who a scenario holds, and what is assumed of them.

/** @import { Cell, Distribution, GridWithExits, ParamValue, Report } from '../types.js' */

import { SYMBOL } from '../codes.js';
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
 * The values that people have of a parameter that a class or a crowd may set for itself.
 * @param {Report} report Without errors.
 * @param {string} name
 * @returns `someOwn` is whether anyone has such a value, and `someShare` whether anyone has the
 *   scenario's.
 */
export function valuesOf(report, name) {
  const { scenario, params, crowds } = report;
  const { cells } = /** @type {GridWithExits} */ (report.grid);
  /** @type {(ParamValue | Distribution | undefined)[]} */
  const given = report.teachers.map(({ index }) => scenario?.classes?.[index]?.params?.[name]);
  // Children have their teacher's.
  const areLed = given.length > 0;
  if (cells.includes(SYMBOL.adult) || (!areLed && cells.includes(SYMBOL.child))) {
    given.push(undefined);
  }
  for (const [i, { kind, count }] of crowds.entries()) {
    const own = scenario?.crowds?.[i].params?.[name];
    if (count > 0 && (own !== undefined || kind === 'adult' || !areLed)) given.push(own);
  }
  const ends = given.flatMap((value = params[name]) =>
    typeof value === 'object' ? value.uniform : Number(value),
  );
  return {
    least: Math.min(...ends),
    most: Math.max(...ends),
    someOwn: given.some((value) => value !== undefined),
    someShare: given.includes(undefined),
  };
}

/**
 * Such as "30 s" or "10 to 45 s".
 * @param {{ least: number, most: number }} range
 * @param {string} unit
 */
export function formatRange({ least, most }, unit) {
  return `${least < most ? `${formatSetting(least)} to ` : ''}${formatSetting(most, unit)}`;
}

/** @param {Report} report With someone in it. */
export function hasDelay(report) {
  return report.inUse.includes('delay') && valuesOf(report, 'delay').most > 0;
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
  const delays = formatRange(valuesOf(report, 'delay'), 's');
  return `People set off ${delays} after the alarm, and the times include that.`;
}
