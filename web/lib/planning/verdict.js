// What a search found, in the words and columns that the command and the page share.

/** @import { Estimate } from './bootstrap.js' */
/** @import { PlanResult } from './planner.js' */
/** @import { Judged } from './trials.js' */

import { isOfTrapped } from '../results/warnings.js';
import { counted, formatCount, formatFigure, formatSeconds } from '../wording.js';

export const PLAN_COLUMNS = ['Plan', '95th percentile (s)', 'Mean (s)', 'Away (s)', 'Farthest (m)'];

export const PLAN_KEY =
  'Ranges are 95% confidence intervals. ' +
  'Away is a child’s mean time out of the teacher’s reach, in the class that straggles most. ' +
  'Farthest is the longest walk between the two, in a mean drill.';

/**
 * @param {Judged} plan
 * @returns {{ value: string, range?: string }[]} For the columns after its name.
 */
export function figuresOf({ p95, mean, secondsAway, maxMetres }) {
  /** @param {Estimate} estimate */
  const ranged = ({ value, low, high }) => ({
    value: formatFigure(value),
    range: value === null ? undefined : `${formatFigure(low)}–${formatFigure(high)}`,
  });
  return [...[p95, mean, secondsAway].map(ranged), { value: formatFigure(maxMetres) }];
}

/** @param {PlanResult} result */
export function plansOf({ original, best, tradeOffs }) {
  return [...new Set([original, best, ...tradeOffs])];
}

/** @param {PlanResult} result */
export function describeGain(result) {
  const sealed = 'Some people can be sealed in with no way out, which no script mends.';
  return [
    result.warnings.some(isOfTrapped) && sealed,
    describeBest(result),
    describeExposed([result.best]),
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * @param {Judged[]} plans
 * @returns {string} Empty unless someone was in a closed area.
 */
export function describeExposed(plans) {
  const shares = plans
    .filter(({ exposed }) => exposed > 0)
    .map(
      ({ name, exposed, runs }) =>
        `${name}, in ${formatCount(exposed)} of ${counted(runs, 'drill')}`,
    );
  return shares.length > 0 ? `No pass, with people in a closed area: ${shares.join('; ')}.` : '';
}

/** @param {PlanResult} result */
function describeBest({ original, best, reason, gain }) {
  const [before, after] = [original, best].map(({ p95 }) => `${formatFigure(p95.value)} s`);
  const verdict = {
    none: 'Nothing that was tried clearly beats your script within the limit on straggling.',
    failures: `The best plan got everyone out, with a 95th percentile of ${after}.`,
    exposure:
      'The best plan keeps everyone out of the closed areas, which your script does not. ' +
      `Its 95th percentile is ${after}, against ${before}.`,
    straggling:
      'The best plan keeps to your limit on straggling, which your script does not. ' +
      `Its 95th percentile is ${after}, against ${before}.`,
    time:
      `The best plan cuts the 95th percentile from ${before} to ${after}: a gain of ` +
      `${formatSeconds(gain.seconds)} (${formatFigure(gain.low)} to ${formatSeconds(gain.high)}).`,
  }[reason ?? 'none'];
  if (original.failures === 0) return verdict;
  const share = `${formatCount(original.failures)} of ${counted(original.runs, 'drill')}`;
  return `${verdict} Your script left someone inside in ${share}.`;
}

/** @param {PlanResult} result */
export function describeSearch({ stopped, runsUsed, straggleLimit, improved }) {
  return (
    `${stopped ? 'Stopped' : 'Finished'} after ${counted(runsUsed, 'drill')}, with a limit of ` +
    `${formatSeconds(straggleLimit)} away. The figures come from seeds that the search never saw.` +
    (improved ? '' : ' A larger budget tries more plans.')
  );
}
