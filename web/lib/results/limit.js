// How the drills stand against a time limit.

/** @import { Ending } from '../statistics.js' */

import { isExposed, timesOf } from '../statistics.js';
import { counted, formatCount } from '../wording.js';

/**
 * A drill that leaves someone inside misses any limit, and so does one with anyone in a closed area.
 * @param {Ending[]} runs At least one.
 * @param {number} limit Seconds.
 * @param {boolean} isDelayed Whether anyone has a start delay. A pass without one says so.
 */
export function checkLimit(runs, limit, isDelayed) {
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

/**
 * One miss settles the matter, but a pass must wait for the last drill.
 * @param {Ending[]} runs At least one, and fewer than are wanted.
 * @param {number} limit Seconds.
 */
export function checkLimitSoFar(runs, limit) {
  const { missed, sentence } = checkLimit(runs, limit, true);
  if (missed > 0) return { missed, sentence: `${sentence.slice(0, -1)} so far.` };
  const drills = counted(runs.length, 'drill');
  return { missed, sentence: `No verdict yet on the limit of ${limit} s: no miss in ${drills}.` };
}
