// What `compare` says to a person. Failures are said before times.

import { counted } from '../web/lib/wording.js';

/** @import { Comparison, Interval, Side } from '../web/lib/index.js' */

/**
 * @param {Comparison} comparison With a run on each side.
 * @param {string[]} names Of A and of B.
 * @returns {string[]}
 */
export function describeComparison(comparison, [nameA, nameB]) {
  return [
    `A: ${nameA}`,
    `  ${describeSide(comparison.a)}`,
    `B: ${nameB}`,
    `  ${describeSide(comparison.b)}`,
    ...describeFailures(comparison),
    ...describeTimes(comparison),
  ];
}

/** @param {Side} side */
function describeSide({ runs, failed, mean }) {
  const time = `in ${mean?.toFixed(1)} s on average`;
  if (failed === 0) return `Everyone is out ${time}, over ${counted(runs, 'drill')}.`;
  const failures = `${failed} of ${counted(runs, 'drill')} failed, leaving someone inside.`;
  return mean === null ? failures : `${failures} The rest end ${time}.`;
}

/** @param {Comparison} comparison */
function describeFailures({ a, b, failures, verdict }) {
  if (!failures || a.failed + b.failed === 0) return [];
  const { estimate, low, high } = failures;
  const [change, from, to] = [estimate, low, high].map((share) => signed(100 * share, 1));
  const opening =
    verdict === 'failsMore' || verdict === 'failsLess'
      ? `B fails ${estimate > 0 ? 'more' : 'less'} often than A`
      : 'Neither clearly fails more often';
  return [`${opening}: ${change} drills in 100 (95% confidence interval: ${from} to ${to}).`];
}

/** @param {Comparison} comparison */
function describeTimes({ a, b, seconds, verdict }) {
  if (!seconds) return ['The times cannot be compared: each side needs two drills that finish.'];
  const digits = Math.min(Math.abs(seconds.low), Math.abs(seconds.high)) < 1 ? 2 : 1;
  const some = a.failed + b.failed > 0;
  if (verdict === 'faster' || verdict === 'slower') {
    const [size, ...ends] = [seconds.estimate, seconds.low, seconds.high].map(Math.abs);
    const [from, to] = [Math.min(...ends), Math.max(...ends)].map((end) => end.toFixed(digits));
    return [
      `${some ? 'Without the failures, ' : ''}B is ${size.toFixed(digits)} s ${verdict} than A ` +
        `on average (95% confidence interval: ${from} to ${to} s).`,
    ];
  }
  const change = describeChange(seconds, digits);
  if (some) return [`Without the failures, which flatters a side that has them, ${change}`];
  return [`There is no clear difference: ${change}`];
}

/**
 * @param {Interval} seconds
 * @param {number} digits
 */
function describeChange({ estimate, low, high }, digits) {
  const [change, from, to] = [estimate, low, high].map((value) => signed(value, digits));
  return `B minus A is ${change} s (95% confidence interval: ${from} to ${to} s).`;
}

/**
 * @param {number} value
 * @param {number} digits
 */
function signed(value, digits) {
  return `${value > 0 ? '+' : ''}${value.toFixed(digits)}`;
}
