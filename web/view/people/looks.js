// What tells one class or crowd from another.

/** @import { Report } from '../../lib/index.js' */
/** @import { Palette } from '../palette.js' */

import { CROWD_COLOURS } from '../palette.js';
import { contextOf } from '../pen.js';

/** @typedef {{ name: string, index: number }[]} Roster The classes, by group. */
/** @typedef {{ name: string, colour: string, look: number }} ClassLook */

/**
 * @typedef {object} CrowdStyle
 * @property {(number | undefined)[]} looks As `crowdLooks` gives them.
 * @property {ClassLook[]} classes By group.
 * @property {boolean} overlap Whether people can stand on one another.
 */

/**
 * @param {Report} report
 * @param {Roster} roster
 * @param {Palette} palette
 * @returns {CrowdStyle}
 */
export function crowdStyle(report, roster, palette) {
  const classes = classLooks(report, roster, palette);
  const looks = crowdLooks(report.crowds, classes.length > 0);
  return { looks, classes, overlap: report.features.includes('costField') };
}

/**
 * When the default colours run out they come round again, on shoulders of another shape.
 * @param {Report} report
 * @param {Roster} roster
 * @param {Palette} palette
 * @returns {ClassLook[]} None for a lone class that names no colour.
 */
export function classLooks({ classes }, roster, palette) {
  if (roster.length < 2 && !classes[0]?.colour) return [];
  const context = contextOf(document.createElement('canvas'));
  return roster.map(({ name, index }, group) => {
    const fallback = palette[CROWD_COLOURS[group % CROWD_COLOURS.length]];
    // A canvas ignores what is no colour, and spells a translucent one as rgba().
    context.fillStyle = fallback;
    context.fillStyle = classes[index]?.colour ?? '';
    return {
      name,
      colour: context.fillStyle.startsWith('rgba') ? fallback : context.fillStyle,
      look: Math.floor(group / CROWD_COLOURS.length) % 3,
    };
  });
}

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
