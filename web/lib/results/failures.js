// Why a drill is no pass: what a stalled class was waiting for, and who was in a closed area.

/** @import { Ending } from '../statistics.js' */
/** @import { Report, StalledClass } from '../types.js' */

import { isExposed, sumOf } from '../statistics.js';
import { counted, formatCount, formatSeconds, peopleWere } from '../wording.js';
import { whereIs } from './jams.js';

/** @type {Record<StalledClass['waitsFor'], string>} */
const WAITING = {
  start: 'was waiting for a start delay to end',
  way: 'had not got there',
  straggler: 'was waiting for a child who lagged',
  gathering: 'was waiting for all to gather',
  passing: 'was waiting for the children to pass the teacher',
  wait: 'was waiting as its goal says',
};

/**
 * @param {Report} report
 * @param {StalledClass} stalled
 */
export function describeStall(report, { name, goal, kind, cell, waitsFor }) {
  return `${name} ${WAITING[waitsFor]} (goal ${goal + 1}, ${kind}: ${whereIs(report, cell)}).`;
}

/**
 * @param {Ending[]} runs
 * @returns {string} Empty if nobody was.
 */
export function describeExposure(runs) {
  const exposures = runs.filter(isExposed).flatMap(({ exposure }) => exposure ?? []);
  if (exposures.length === 0) return '';
  const counts = exposures.map(({ people }) => people);
  const max = counts.reduce((a, b) => Math.max(a, b));
  const seconds = sumOf(exposures.map(({ personSeconds }) => personSeconds)) / sumOf(counts);
  const which =
    runs.length > 1
      ? ` in ${formatCount(exposures.length)} of ${counted(runs.length, 'drill')}`
      : '';
  const who = `${counts.some((count) => count < max) ? 'up to ' : ''}${peopleWere(max)}`;
  return (
    `No pass${which}: ${who} in a closed area, ` +
    `for ${formatSeconds(seconds)}${sumOf(counts) > 1 ? ' on average' : ''}.`
  );
}
