// Edits of floors, stairs and closures.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */

import { areaOf, contains } from '../../../view/area.js';
import { regionAt } from './cells.js';
import { sameName } from './classes.js';
import { areIntegers, freeName, listed, updateEntry, without } from './entries.js';

const NEW_CLOSURE_SECONDS = 30;

/** @param {Area} area */
export function cornersOf({ x0, y0, x1, y1 }) {
  return [x0, y0, x1, y1];
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function addFloor(scenario, area) {
  const name = freeName(
    'Floor ',
    listed(scenario.floors).map((floor) => floor?.name),
  );
  return append(scenario, 'floors', { name, area: cornersOf(area) });
}

/**
 * @param {Scenario} scenario
 * @param {Cell} top The corner at which the drag began.
 * @param {Cell} foot
 */
export function addStair(scenario, top, foot) {
  const [dx, dy] = [foot[0] - top[0], foot[1] - top[1]];
  const [across, upright] = [dx < 0 ? 'west' : 'east', dy > 0 ? 'north' : 'south'];
  return append(scenario, 'stairs', {
    name: freeName(
      'stair',
      listed(scenario.stairs).map((stair) => stair?.name),
    ),
    area: cornersOf(areaOf([...top, ...foot])),
    down: Math.abs(dx) > Math.abs(dy) ? across : upright,
  });
}

/**
 * Makes one stair the lower half of another, whose name, slope and width it takes.
 * @param {Scenario} scenario
 * @param {number} upper
 * @param {number} lower
 */
export function linkStairs(scenario, upper, lower) {
  const stairs = listed(scenario.stairs);
  const continues = asWideAs(stairs[lower].area, stairs[upper].area, stairs[upper].down);
  const linked = updateEntry(scenario, 'stairs', upper, { continues });
  return { scenario: without(linked, 'stairs', lower), key: upper - Number(lower < upper) };
}

/**
 * @param {Scenario} scenario
 * @param {number} index
 */
export function unlinkStair(scenario, index) {
  const stairs = listed(scenario.stairs);
  const { continues: area, down } = stairs[index];
  const name = freeName(
    'stair',
    stairs.map((stair) => stair?.name),
  );
  const upper = updateEntry(scenario, 'stairs', index, { continues: undefined });
  return append(upper, 'stairs', { name, area, down }).scenario;
}

/**
 * The other half keeps the same width.
 * @param {Scenario} scenario
 * @param {number} index
 * @param {'area' | 'continues'} half
 * @param {Area} area
 */
export function reshapeStair(scenario, index, half, area) {
  const stair = listed(scenario.stairs)[index];
  const otherHalf = half === 'area' ? 'continues' : 'area';
  const [corners, other] = [cornersOf(area), stair[otherHalf]];
  return updateEntry(scenario, 'stairs', index, {
    [half]: corners,
    [otherHalf]: other && areIntegers(other, 4) ? asWideAs(other, corners, stair.down) : other,
  });
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function closeArea(scenario, area) {
  return append(scenario, 'closures', { at: NEW_CLOSURE_SECONDS, area: cornersOf(area) });
}

/**
 * An exit with no name gets one, and one that closes already is left as it is.
 * @param {Scenario} scenario
 * @param {Cell} cell On the exit.
 */
export function closeExit(scenario, cell) {
  const runs = regionAt(scenario, cell);
  const places = scenario.places ?? {};
  const names = Object.keys(places).filter(
    (name) => areIntegers(places[name], 2) && runs.some((run) => contains(run, places[name])),
  );
  const key = listed(scenario.closures).findIndex((closure) =>
    names.some((name) => sameName(closure?.exit, name)),
  );
  if (key >= 0) return { scenario, key };
  const exit = names[0] ?? freeName('exit', Object.keys(places));
  const named = { ...scenario, places: { ...places, [exit]: places[exit] ?? cell } };
  return append(named, 'closures', { at: NEW_CLOSURE_SECONDS, exit });
}

/**
 * @param {number[]} corners
 * @param {number[]} model
 * @param {string} down
 */
function asWideAs(corners, model, down) {
  const [area, { x0, y0, x1, y1 }] = [areaOf(corners), areaOf(model)];
  const runsAcross = down === 'east' || down === 'west';
  return cornersOf(
    runsAcross ? { ...area, y1: area.y0 + y1 - y0 } : { ...area, x1: area.x0 + x1 - x0 },
  );
}

/**
 * @param {Scenario} scenario
 * @param {'floors' | 'stairs' | 'closures'} section
 * @param {object} entry
 * @returns {{ scenario: Scenario, key: number }}
 */
function append(scenario, section, entry) {
  const entries = scenario[section] ?? [];
  return { scenario: { ...scenario, [section]: [...entries, entry] }, key: entries.length };
}
