/** @import { Report } from '../lib/index.js' */

import { CROWD_COLOURS } from './palette.js';

/**
 * Crowds get looks of their own where their kind alone would not tell them apart, for as long as
 * the looks last.
 * @param {Report['crowds']} crowds
 * @param {boolean} [byClass] Whether children wear their class's colour instead.
 * @returns {(number | undefined)[]} For each crowd, an index into `CROWD_COLOURS`.
 */
export function crowdLooks(crowds, byClass) {
  const ofKind = { adult: 0, child: 0 };
  for (const { kind, count } of crowds) if (count > 0) ofKind[kind]++;
  if (byClass) ofKind.child = 0;
  let taken = 0;
  return crowds.map(({ kind, count }) =>
    count > 0 && ofKind[kind] > 1 && taken < CROWD_COLOURS.length ? taken++ : undefined,
  );
}
