/** @import { Engine, Scenario } from '../../lib/index.js' */

import { refusedFeature } from '../../lib/plain-problems.js';

/**
 * A scenario under another preset, without the parameters that the engine would then refuse or
 * have no use for, be they the scenario's, a crowd's or a class's.
 * @param {Engine} engine
 * @param {Scenario} scenario
 * @param {string} preset
 * @returns {{ scenario: Scenario, dropped: string[], refused: string[] }} `refused` is what the
 *   plan holds and the preset cannot run, such as "a teacher".
 */
export function changePreset(engine, scenario, preset) {
  const known = new Set(engine.parameters.map(({ name }) => name));
  /** @type {Set<string>} */
  const dropped = new Set();
  let changed = { ...scenario, preset };
  /** @type {string[]} */
  let refused = [];
  // Dropping a rule can leave its parameters without a use.
  for (let before = -1; dropped.size > before; ) {
    before = dropped.size;
    const { errors, inUse } = engine.check(JSON.stringify(changed));
    refused = [...new Set(errors.flatMap((error) => refusedFeature(error) ?? []))];
    /** @param {string} name */
    const isIdle = (name) => known.has(name) && !inUse.includes(name);
    /** @param {string} name */
    const isRefused = (name) =>
      known.has(name) && errors.some(({ key }) => key === `params.${name}`);
    changed = without(changed, (name) => isIdle(name) || isRefused(name), dropped);
    if (Array.isArray(changed.crowds)) {
      changed.crowds = changed.crowds.map((crowd) => without(crowd, isIdle, dropped));
    }
    if (Array.isArray(changed.classes)) {
      changed.classes = changed.classes.map((entry) => without(entry, isIdle, dropped));
    }
  }
  return { scenario: changed, dropped: [...dropped], refused };
}

/**
 * @template {{ params?: object }} Owner
 * @param {Owner} owner
 * @param {(name: string) => boolean} goes
 * @param {Set<string>} dropped Gains the names that went.
 * @returns {Owner}
 */
function without(owner, goes, dropped) {
  const entries = Object.entries(owner?.params ?? {});
  const kept = entries.filter(([name]) => !goes(name));
  if (kept.length === entries.length) return owner;
  for (const [name] of entries) if (goes(name)) dropped.add(name);
  return { ...owner, params: kept.length > 0 ? Object.fromEntries(kept) : undefined };
}
