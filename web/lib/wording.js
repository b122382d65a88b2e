// The engine's numbers and names as the command, the page, the element and the report say them.

/** @import { Cell, Distribution, ParamValue, RunResult } from './types.js' */

/** What each kind of person is called. */
export const PERSON = { leader: 'Teacher', child: 'Child', adult: 'Adult' };

/** @param {number} seconds */
export function formatSeconds(seconds) {
  return `${seconds.toFixed(1)} s`;
}

/**
 * As a stopwatch shows it, such as 1:04.3.
 * @param {number} seconds
 */
export function formatClock(seconds) {
  // Rounded as in `formatSeconds`, or 28.15 s would be both 28.1 s and 0:28.2.
  const tenths = Math.round(10 * Number(seconds.toFixed(1)));
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

/** @param {Cell} cell */
export function formatCell([x, y]) {
  return `(${x}, ${y})`;
}

/** @param {number} count */
export function formatCount(count) {
  return count.toLocaleString('en');
}

/**
 * Such as "1 drill" or "2,000 drills".
 * @param {number} count
 * @param {string} one
 */
export function counted(count, one, many = `${one}s`) {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** @param {number} count */
export function countPeople(count) {
  return counted(count, 'person', 'people');
}

/** @param {number} count */
export function peopleWere(count) {
  return `${countPeople(count)} ${count > 1 ? 'were' : 'was'}`;
}

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * A cell of a table: a dash where there is no value.
 * @param {number | null | undefined} value
 */
export function formatFigure(value, digits = 1) {
  return value?.toFixed(digits) ?? '–';
}

/**
 * A parameter's value, with its unit.
 * @param {ParamValue | Distribution} value
 * @returns {string}
 */
export function formatSetting(value, unit = '') {
  const after = unit && ` ${unit}`;
  if (typeof value === 'object') {
    const levels = value.levels ? ` in ${value.levels} levels` : '';
    return `${value.uniform.map((end) => formatSetting(end)).join(' to ')}${after} (uniform${levels})`;
  }
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string' || Number.isInteger(value)) return `${value}${after}`;
  return `${Number(value.toPrecision(4))}${after}`;
}

/**
 * How a run stands, in a line.
 * @param {RunResult} result
 */
export function describeOutcome({ status, seconds, remaining, exposure }) {
  const people = countPeople(remaining);
  const outcome = {
    running: `Under way, with ${people} inside.`,
    evacuated: `Everyone is out in ${formatSeconds(seconds)}.`,
    trapped: `Trapped: ${people} with no way out.`,
    stalled: `Stalled, with ${people} still inside.`,
  }[status];
  if (!exposure?.people) return outcome;
  return `No pass: ${peopleWere(exposure.people)} in a closed area. ${outcome}`;
}
