// The time limit: as it is typed, and how the drills stand against it.

/** @import { Ending } from '../statistics.js' */

import { isExposed, timesOf } from '../statistics.js';
import { counted, formatCount } from '../wording.js';

export const HOW_TO_TYPE_A_TIME =
  'Give seconds, such as 120, or minutes and seconds, such as 2:00.';

const ON_THE_CLOCK = /^(\d+):([0-5]\d(?:\.\d+)?)$/;
const IN_WORDS = /^(?:([-+\d.e]+) *min(?:ute)?s? *)?(?:([-+\d.e]+) *(?:s|secs?|seconds?)?)?$/i;

/**
 * @param {string} text Such as `90`, `90 s`, `1,5 minutes`, `1 min 30 s` or, like the clock, `1:30`.
 * @returns {number} Seconds, or NaN.
 */
export function parseTime(text) {
  // A comma before three digits may part thousands, and is refused.
  const time = text.trim().replace(/,(?=\d\d?(?!\d))/, '.');
  const [, minutes, rest] = time.match(ON_THE_CLOCK) ?? time.match(IN_WORDS) ?? [];
  if (minutes === undefined && rest === undefined) return Number.NaN;
  const seconds = 60 * Number(minutes ?? 0) + Number(rest ?? 0);
  // 1:08.04 would come to 68.03999999999999.
  return Number.isFinite(seconds) ? Number(seconds.toPrecision(12)) : Number.NaN;
}

/**
 * A drill that leaves someone inside misses any limit, and so does one with anyone in a closed area.
 * @param {Ending[]} runs At least one.
 * @param {number} limit Seconds.
 * @param {boolean} isDelayed Whether anyone has a start delay. A pass without one says so.
 */
export function judge(runs, limit, isDelayed) {
  const times = timesOf(runs);
  const late = times.filter((time) => time > limit).length;
  const missed = runs.filter((run, i) => times[i] > limit || isExposed(run)).length;
  const cause = missed > late ? ', counting any with people in a closed area' : '';
  const all = counted(runs.length, 'drill');
  const every = runs.length === 1 ? 'the one drill' : `all ${all}`;
  const outcome =
    missed > 0
      ? `missed in ${formatCount(missed)} of ${all}${cause}`
      : `met in ${every}${isDelayed ? '' : ', if everyone sets off at the alarm'}`;
  return { missed, late, sentence: `The limit of ${limit} s was ${outcome}.` };
}
