// What on the plan an error is about.

/** @import { Problem } from '../../../lib/index.js' */
/** @import { Editable } from './editable.js' */
/** @import { Item } from './items.js' */

import { contains } from '../../../view/area.js';
import { goalKey } from './goals.js';

/**
 * @param {Editable} plan
 * @param {Problem} problem
 * @returns {Pick<Item, 'type' | 'key'> | undefined} It is among the plan's items only if it has a
 *   place on the map, but can be removed either way.
 */
export function itemOfProblem({ scenario, items }, { key = '', goal, class: entry }) {
  if (goal) return { type: 'goal', key: goalKey({ owner: goal.class, index: goal.index }) };
  if (entry !== undefined)
    return key.endsWith(', teacher') ? { type: 'teacher', key: entry } : undefined;
  const place = Object.keys(scenario.places ?? {}).find((name) => key === `places.${name}`);
  if (place !== undefined) return { type: 'place', key: place };
  const [, type, number] =
    key.match(/^(crowd|gate|floor|stair|closure|doorway|thinWall) (\d+)/) ?? [];
  if (type === 'doorway' || type === 'thinWall') {
    // Its number counts pieces, and an item is a whole stretch of them.
    const piece = scenario[`${type}s`]?.[Number(number) - 1];
    return items.find(
      (item) =>
        item.type === type &&
        piece &&
        item.side === piece[2] &&
        contains(item.area, [piece[0], piece[1]]),
    );
  }
  if (!type) return undefined;
  const isLower = key.endsWith(', continues');
  return {
    type: isLower ? 'lowerStair' : /** @type {Item['type']} */ (type),
    key: Number(number) - 1,
  };
}
