// A comparison in plain words. Failures are said before times.

/** @import { Comparison, Interval } from '../comparison.js' */

import { capitalised } from '../wording.js';

/** @typedef {{ a: string, b: string }} Names As they stand within a sentence. */

/**
 * @param {Comparison} comparison With a run on each side.
 * @param {Names} names
 * @returns {string[]} Sentences.
 */
export function describeDifference(comparison, names) {
  return [
    ...compareFailures(comparison, names),
    ...compareExposure(comparison, names),
    compareTimes(comparison, names),
  ].map(capitalised);
}

/**
 * @param {Comparison} comparison
 * @param {Names} names
 */
function compareExposure({ a, b }, names) {
  if (!a.exposed && !b.exposed) return [];
  const who = a.exposed && b.exposed ? 'each' : names[a.exposed ? 'a' : 'b'];
  return [`${who} has people in a closed area, and so is no pass, whatever its time.`];
}

/**
 * @param {Comparison} comparison
 * @param {Names} names
 */
function compareFailures({ a, b, failures, verdict }, names) {
  if (!failures || a.failed + b.failed === 0) return [];
  const [change, from, to] = signed(failures, 1, 100);
  const opening =
    verdict === 'failsMore' || verdict === 'failsLess'
      ? `${names.b} fails ${failures.estimate > 0 ? 'more' : 'less'} often than ${names.a}`
      : 'neither clearly fails more often';
  return [`${opening}: ${change} drills in 100 (95% confidence interval: ${from} to ${to}).`];
}

/**
 * @param {Comparison} comparison
 * @param {Names} names
 */
function compareTimes({ a, b, seconds, verdict }, names) {
  if (!seconds) return 'the times cannot be compared: each side needs two drills that finish.';
  const ends = [seconds.low, seconds.high].map(Math.abs).sort((x, y) => x - y);
  const digits = ends[0] < 1 ? 2 : 1;
  const anyFailed = a.failed + b.failed > 0;
  if (verdict === 'faster' || verdict === 'slower') {
    const [size, from, to] = [Math.abs(seconds.estimate), ...ends].map((s) => s.toFixed(digits));
    return (
      `${anyFailed ? 'without the failures, ' : ''}${names.b} is ${size} s ${verdict} than ` +
      `${names.a} on average (95% confidence interval: ${from} to ${to} s).`
    );
  }
  const [change, from, to] = signed(seconds, digits);
  const opening = anyFailed
    ? 'without the failures, which flatters a side that has them,'
    : 'there is no clear difference:';
  return (
    `${opening} ${names.b} minus ${names.a} is ${change} s ` +
    `(95% confidence interval: ${from} to ${to} s).`
  );
}

/**
 * @param {Interval} interval
 * @param {number} digits
 */
function signed({ estimate, low, high }, digits, scale = 1) {
  return [estimate, low, high].map(
    (value) => `${value > 0 ? '+' : ''}${(scale * value).toFixed(digits)}`,
  );
}
