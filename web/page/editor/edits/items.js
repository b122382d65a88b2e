// Whatever lies on the map besides its cells. Selecting, moving, deleting and resizing the map
// know a type of item only through its entry in TYPES.

/** @import { Scenario } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { ScriptGoal as Goal } from './goals.js' */

import { areaBetween, areaOf } from '../../../view/area.js';
import { boundsOf } from './cells.js';
import { removeClass } from './classes.js';
import { areIntegers, listed, sameName, updateEntry, without } from './entries.js';
import { goalKey, lineOf, rewriteScript, setGoalPlace, spellCell, withOwnScript } from './goals.js';
import { listStretches, replaceStretch } from './pieces.js';
import { removeClosure, removePlace } from './places.js';
import { cornersOf } from './shapes.js';
import { reshapeStair } from './stairs.js';

/**
 * @typedef {object} Item
 * @property {keyof typeof TYPES} type
 * @property {string | number} key A place's name, a goal's `goalKey`, or else the index in the
 *   scenario's list.
 * @property {Area} area
 * @property {string} [side] Of a thin wall: the edge of the area along which it runs.
 * @property {boolean} [derived] It has no coordinates of its own: it is a goal at a named place,
 *   a crowd on the whole map, or the closure of a named exit.
 */

/**
 * @typedef {object} ItemType
 * @property {(scenario: Scenario, goals: Goal[]) => Omit<Item, 'type'>[]} list It skips what is
 *   malformed.
 * @property {(scenario: Scenario, goals: Goal[], key: any, area: Area) => Scenario} reshape
 * @property {(scenario: Scenario, goals: Goal[], key: any) => Scenario} remove
 */

/** @type {Record<'place' | 'teacher' | 'goal' | 'gate' | 'crowd' | 'thinWall' | 'doorway'
 * | 'floor' | 'stair' | 'lowerStair' | 'closure', ItemType>} */
const TYPES = {
  // Before the goals, so that a goal that moves with a place finds it at the new cell.
  place: {
    list: ({ places }) =>
      Object.entries(places ?? {}).flatMap(([key, cell]) =>
        areIntegers(cell, 2) ? { key, area: areaBetween(cell) } : [],
      ),
    reshape: (scenario, _, key, { x0, y0 }) => ({
      ...scenario,
      places: { ...scenario.places, [key]: [x0, y0] },
    }),
    remove: removePlace,
  },
  teacher: {
    list: ({ classes }) =>
      listed(classes).flatMap((entry, key) =>
        areIntegers(entry?.teacher, 2) ? { key, area: areaBetween(entry.teacher) } : [],
      ),
    reshape: (scenario, _, key, { x0, y0 }) =>
      updateEntry(scenario, 'classes', key, { teacher: [x0, y0] }),
    remove: (scenario, _, key) => removeClass(scenario, key),
  },
  goal: {
    list: (_, goals) =>
      goals.flatMap((goal) =>
        goal.cell
          ? { key: goalKey(goal), area: areaBetween(goal.cell), derived: goal.place !== null }
          : [],
      ),
    reshape(scenario, goals, key, { x0, y0 }) {
      const goal = goals.find((each) => goalKey(each) === key);
      return goal ? setGoalPlace(scenario, goal, spellCell(scenario, [x0, y0])) : scenario;
    },
    remove(scenario, _, key) {
      const { owner, index } = lineOf(key);
      return rewriteScript(scenario, owner, (lines) => lines.filter((_, at) => at !== index));
    },
  },
  gate: {
    list: ({ gates }) =>
      listed(gates).flatMap((gate, key) =>
        areIntegers(gate?.from, 2) && areIntegers(gate.to, 2)
          ? { key, area: areaBetween(gate.from, gate.to) }
          : [],
      ),
    reshape: (scenario, _, key, { x0, y0, x1, y1 }) =>
      updateEntry(scenario, 'gates', key, { from: [x0, y0], to: [x1, y1] }),
    remove: (scenario, _, key) => without(scenario, 'gates', key),
  },
  crowd: {
    list: (scenario) =>
      listed(scenario.crowds).flatMap((crowd, key) => {
        if (typeof crowd !== 'object' || crowd === null) return [];
        if (crowd.area === undefined) return { key, area: boundsOf(scenario), derived: true };
        return areIntegers(crowd.area, 4) ? { key, area: areaOf(crowd.area), derived: false } : [];
      }),
    reshape: (scenario, _, key, area) =>
      updateEntry(scenario, 'crowds', key, { area: cornersOf(area) }),
    remove: (scenario, _, key) => without(scenario, 'crowds', key),
  },
  thinWall: stretchType('thinWalls'),
  doorway: stretchType('doorways'),
  floor: {
    list: ({ floors }) => listAreas(floors, 'area'),
    reshape: (scenario, _, key, area) =>
      updateEntry(scenario, 'floors', key, { area: cornersOf(area) }),
    remove: (scenario, _, key) => without(scenario, 'floors', key),
  },
  stair: {
    list: ({ stairs }) => listAreas(stairs, 'area'),
    reshape: (scenario, _, key, area) => reshapeStair(scenario, key, 'area', area),
    remove(scenario, _, key) {
      const area = scenario.stairs?.[key]?.continues;
      if (!area) return without(scenario, 'stairs', key);
      return updateEntry(scenario, 'stairs', key, { area, continues: undefined });
    },
  },
  lowerStair: {
    list: ({ stairs }) => listAreas(stairs, 'continues'),
    reshape: (scenario, _, key, area) => reshapeStair(scenario, key, 'continues', area),
    remove: (scenario, _, key) => updateEntry(scenario, 'stairs', key, { continues: undefined }),
  },
  closure: {
    list: ({ closures, places }) =>
      listed(closures).flatMap((/** @type {any} */ closure, key) => {
        if (areIntegers(closure?.area, 4))
          return { key, area: areaOf(closure.area), derived: false };
        const cell = Object.entries(places ?? {}).find(([name]) =>
          sameName(closure?.exit, name),
        )?.[1];
        return cell && areIntegers(cell, 2) ? { key, area: areaBetween(cell), derived: true } : [];
      }),
    reshape: (scenario, _, key, area) =>
      scenario.closures?.[key].area
        ? updateEntry(scenario, 'closures', key, { area: cornersOf(area) })
        : scenario,
    remove: removeClosure,
  },
};

/**
 * @param {any[] | undefined} section
 * @param {string} member
 */
function listAreas(section, member) {
  return listed(section).flatMap((entry, key) =>
    areIntegers(entry?.[member], 4) ? { key, area: areaOf(entry[member]) } : [],
  );
}

/**
 * @param {import('./pieces.js').Section} section
 * @returns {ItemType}
 */
function stretchType(section) {
  return {
    list: (scenario) => listStretches(scenario, section),
    reshape: (scenario, _, key, area) => replaceStretch(scenario, section, key, area),
    remove: (scenario, _, key) => replaceStretch(scenario, section, key),
  };
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals As the engine read them from this scenario, here and below.
 * @returns {Item[]}
 */
export function listItems(scenario, goals) {
  return Object.entries(TYPES).flatMap(([type, { list }]) =>
    list(scenario, goals).map((item) => ({ ...item, type: /** @type {Item['type']} */ (type) })),
  );
}

/**
 * What to edit in place of an item: for a shared goal, the chosen class's own copy of it.
 * @param {Parameters<typeof withOwnScript>[0]} plan
 * @param {Item} item
 */
export function forChosenClass(plan, item) {
  if (item.type !== 'goal' || typeof item.key !== 'number') return { ...plan, item };
  const own = withOwnScript(plan);
  return { ...own, item: { ...item, key: goalKey({ owner: own.owner, index: item.key }) } };
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Item} item
 * @param {Area} area
 */
export function reshapeItem(scenario, goals, { type, key }, area) {
  return TYPES[type].reshape(scenario, goals, key, area);
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Pick<Item, 'type' | 'key'>[]} items In the order of `listItems`.
 */
export function removeItems(scenario, goals, items) {
  // From the end of each list. Closures go before the places that they name, and those while the
  // goals are still where the engine saw them.
  const rank = (/** @type {Pick<Item, 'type'>} */ { type }) => ['place', 'closure'].indexOf(type);
  return [...items]
    .reverse()
    .sort((a, b) => rank(b) - rank(a))
    .reduce((edited, { type, key }) => TYPES[type].remove(edited, goals, key), scenario);
}
