// Whatever lies on the map besides its cells. Selecting, moving, deleting and resizing the map
// know a type of item only through its entry in TYPES.

/** @import { Cell, Goal, Scenario, ScenarioCrowd } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/camera.js' */

import { areaBetween } from '../../../view/camera.js';
import { boundsOf, FLOOR, runsOf } from './cells.js';
import { setGoalPlace, spellCell, spellName } from './goals.js';
import { listStretches, replaceStretch } from './pieces.js';
import { sizeOf } from './shapes.js';

/**
 * @typedef {object} Item
 * @property {keyof typeof TYPES} type
 * @property {string | number} key A place's name, or else the index in the scenario's list.
 * @property {Area} area
 * @property {string} [side] Of a thin wall: the edge of the area along which it runs.
 * @property {boolean} [derived] It has no coordinates of its own: it is a goal at a named place,
 *   or a crowd on the whole map.
 */

/**
 * @typedef {object} ItemType
 * @property {(scenario: Scenario, goals: Goal[]) => Omit<Item, 'type'>[]} list It skips what is
 *   malformed.
 * @property {(scenario: Scenario, goals: Goal[], key: any, area: Area) => Scenario} reshape
 * @property {(scenario: Scenario, goals: Goal[], key: any) => Scenario} remove
 */

/** A new crowd has a person to so many cells of floor, up to the size of a class. */
const NEW_CROWD = { cellsEach: 4, most: 20 };

/** @type {Record<'place' | 'goal' | 'gate' | 'crowd' | 'thinWall' | 'doorway', ItemType>} */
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
    remove(scenario, goals, key) {
      const { [key]: cell, ...places } = scenario.places ?? {};
      return respell({ ...scenario, places }, goals, key, cell.join(' '));
    },
  },
  goal: {
    list: (_, goals) =>
      goals.flatMap(({ index, cell, place }) =>
        cell ? { key: index, area: areaBetween(cell), derived: place !== null } : [],
      ),
    reshape(scenario, goals, key, { x0, y0 }) {
      const goal = goals.find(({ index }) => index === key);
      return goal ? setGoalPlace(scenario, goal, spellCell(scenario, [x0, y0])) : scenario;
    },
    remove: (scenario, _, key) => without(scenario, 'goals', key),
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
        if (!areIntegers(crowd.area, 4)) return [];
        const [x0, y0, x1, y1] = crowd.area;
        return { key, area: areaBetween([x0, y0], [x1, y1]), derived: false };
      }),
    reshape: (scenario, _, key, { x0, y0, x1, y1 }) =>
      updateEntry(scenario, 'crowds', key, { area: [x0, y0, x1, y1] }),
    remove: (scenario, _, key) => without(scenario, 'crowds', key),
  },
  thinWall: stretchType('thinWalls'),
  doorway: stretchType('doorways'),
};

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
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Item} item
 * @param {Area} area
 */
export function reshapeItem(scenario, goals, { type, key }, area) {
  return TYPES[type].reshape(scenario, goals, key, area);
}

/**
 * The goals at a place that is removed keep its cell.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Item[]} items In the order of `listItems`.
 */
export function removeItems(scenario, goals, items) {
  // Places first, while the goals are where the engine saw them. Then from the end of each list.
  const places = items.filter(({ type }) => type === 'place');
  const others = items.filter(({ type }) => type !== 'place').reverse();
  return [...places, ...others].reduce(
    (edited, { type, key }) => TYPES[type].remove(edited, goals, key),
    scenario,
  );
}

/**
 * @param {Scenario} scenario
 * @param {'crowds' | 'gates'} section
 * @param {number} index
 * @param {object} changes
 * @returns {Scenario}
 */
export function updateEntry(scenario, section, index, changes) {
  const entries = scenario[section]?.map((entry, at) =>
    at === index ? { ...entry, ...changes } : entry,
  );
  return { ...scenario, [section]: entries };
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {ScenarioCrowd['kind']} kind
 */
export function addCrowd(scenario, area, kind) {
  const crowds = scenario.crowds ?? [];
  const names = crowds.map((crowd) => crowd?.name);
  const floor = runsOf(scenario, area, FLOOR).reduce((sum, run) => sum + sizeOf(run).width, 0);
  /** @type {ScenarioCrowd} */
  const crowd = {
    name: freeName(kind === 'child' ? 'class' : 'adults', names),
    kind,
    count: Math.min(Math.ceil(floor / NEW_CROWD.cellsEach), NEW_CROWD.most),
    area: [area.x0, area.y0, area.x1, area.y1],
  };
  return { scenario: { ...scenario, crowds: [...crowds, crowd] }, key: crowds.length };
}

/**
 * @param {Scenario} scenario
 * @param {Cell} from
 * @param {Cell} to
 */
export function addGate(scenario, from, to) {
  const gates = scenario.gates ?? [];
  // The engine knows a gate with no name by its number.
  const names = gates.map((gate, index) => gate?.name ?? `gate${index + 1}`);
  const gate = { name: freeName('gate', names), from, to };
  return { scenario: { ...scenario, gates: [...gates, gate] }, key: gates.length };
}

/**
 * @param {Scenario} scenario
 * @param {Cell} cell
 */
export function addPlace(scenario, cell) {
  const key = freeName('place', Object.keys(scenario.places ?? {}));
  return { scenario: { ...scenario, places: { ...scenario.places, [key]: cell } }, key };
}

/**
 * Renames a place in the goals too.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} from
 * @param {string} to
 * @throws {RangeError} If a place or a goal would be lost.
 */
export function renamePlace(scenario, goals, from, to) {
  const entries = Object.entries(scenario.places ?? {});
  if (to === '') throw new RangeError('A place needs a name.');
  if (to.includes('"')) throw new RangeError('A goal cannot name a place that has " in its name.');
  if (entries.some(([name]) => name !== from && name.toLowerCase() === to.toLowerCase())) {
    throw new RangeError(`Another place is named "${to}". Choose another name.`);
  }
  const places = Object.fromEntries(
    entries.map(([name, cell]) => [name === from ? to : name, cell]),
  );
  return respell({ ...scenario, places }, goals, from, spellName(to));
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {string} name
 * @param {string} spelling What the goals at that place say instead.
 */
function respell(scenario, goals, name, spelling) {
  return goals
    .filter(({ place }) => place === name)
    .reduce((edited, goal) => setGoalPlace(edited, goal, spelling), scenario);
}

/**
 * @param {Scenario} scenario
 * @param {'goals' | 'crowds' | 'gates'} section
 * @param {number} index
 * @returns {Scenario}
 */
function without(scenario, section, index) {
  return { ...scenario, [section]: scenario[section]?.filter((_, at) => at !== index) };
}

/**
 * @param {string} stem
 * @param {unknown[]} names
 */
function freeName(stem, names) {
  const taken = new Set(names.map((name) => String(name).toLowerCase()));
  let number = 1;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

/**
 * @template Entry
 * @param {Entry[] | undefined} section
 */
function listed(section) {
  return Array.isArray(section) ? section : [];
}

/**
 * @param {unknown} value
 * @param {number} count
 */
function areIntegers(value, count) {
  return Array.isArray(value) && value.length === count && value.every(Number.isInteger);
}
