/** @import { Distribution, GroupTraits } from './types.js' */

/**
 * A value of a class or a crowd, as a scenario writes it.
 * @param {GroupTraits[string]} trait
 * @param {number} [added] To everyone's value.
 * @returns {number | Distribution}
 */
export function settingOf({ min, max, levels }, added = 0) {
  return min < max ? { uniform: [min + added, max + added], levels } : min + added;
}
