// Numbers and times as people type them into a field, in any country.

import { parseDecimal } from './parameter-text.js';

export const HOW_TO_TYPE_A_TIME =
  'Give seconds, such as 120, or minutes and seconds, such as 2:00.';

const IN_THOUSANDS = /^([-+]?[1-9]\d{0,2}([,.\s])\d{3}(\2\d{3})*)(?:(?!\2)[,.](\d+))?$/;
const ON_THE_CLOCK = /^(\d+):([0-5]\d(?:[.,]\d+)?)$/;
const IN_WORDS = /^(?:([-+\d.,e]+)\s*min(?:ute)?s?\s*)?(?:([-+\d.,e]+)\s*(?:s|secs?|seconds?)?)?$/i;
/** Hundredths that nobody would give for a drill: of under 10 s, or with a needless 0. */
const LIKE_THE_CLOCK = /^(?!0.00)(?:\d[.,][0-5]\d|\d\d[.,][0-5]0)$/;

/**
 * Many phones offer only their own language's decimal mark, so a point and a comma both serve.
 * @param {string} text
 * @param {{ whole?: boolean }} [kind] In a whole number, the mark of 2,000 or 2.000 parts thousands.
 *   In any other, 2.000 is 2, and 2,000 could be meant either way.
 * @returns {number} NaN for what is no number, or could be two.
 */
export function parseNumber(text, { whole = false } = {}) {
  const [, integer, mark, moreGroups, fraction] = text.trim().match(IN_THOUSANDS) ?? [];
  if (integer && (whole || moreGroups || fraction || /\s/.test(mark))) {
    return Number(`${integer.replaceAll(mark, '')}.${fraction ?? 0}`);
  }
  return mark === ',' ? Number.NaN : parseDecimal(text.trim().replace(',', '.'));
}

/**
 * @param {string} text Such as `90`, `90 s`, `1,5 minutes`, `1 min 30 s` or, like the clock, `1:30`.
 * @returns {number} Seconds, or NaN.
 */
export function parseTime(text) {
  const time = text.trim();
  const [, minutes, rest] = time.match(ON_THE_CLOCK) ?? time.match(IN_WORDS) ?? [];
  if (minutes === undefined && rest === undefined) return Number.NaN;
  const seconds = 60 * parseNumber(minutes ?? '0') + parseNumber(rest ?? '0');
  // 1:08.04 would come to 68.03999999999999.
  return Number.isFinite(seconds) ? Number(seconds.toPrecision(12)) : Number.NaN;
}

/**
 * A phone's keypad has no colon, so 2.30 may stand for 2:30.
 * @param {string} text
 * @returns {string} How it is read, and what to type instead. Empty if there is no doubt.
 */
export function doubtOfTime(text) {
  if (!LIKE_THE_CLOCK.test(text)) return '';
  const clock = text.replace(/[.,]/, ':');
  return `"${text}" reads as ${parseTime(text)} s. For ${clock}, type ${parseTime(clock)}.`;
}
