// Edits of stairs. One has an upper half, its `area`, and may have a lower, where it `continues`.

/** @import { Cell, Corners, Scenario } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */

import { areaOf } from '../../../view/area.js';
import { append, areIntegers, freeName, listed, namesIn, updateEntry, without } from './entries.js';
import { cornersOf } from './shapes.js';

/**
 * @param {Scenario} scenario
 * @param {Cell} top The corner at which the drag began.
 * @param {Cell} foot
 */
export function addStair(scenario, top, foot) {
  const [dx, dy] = [foot[0] - top[0], foot[1] - top[1]];
  const [across, upright] = [dx < 0 ? 'west' : 'east', dy > 0 ? 'north' : 'south'];
  return append(scenario, 'stairs', {
    name: freeName('stair', namesIn(scenario, 'stairs')),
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
  const { continues: area, down } = listed(scenario.stairs)[index];
  const name = freeName('stair', namesIn(scenario, 'stairs'));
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
 * @param {Corners} corners
 * @param {Corners} model
 * @param {string} down
 */
function asWideAs(corners, model, down) {
  const [area, { x0, y0, x1, y1 }] = [areaOf(corners), areaOf(model)];
  const runsAcross = down === 'east' || down === 'west';
  return cornersOf(
    runsAcross ? { ...area, y1: area.y0 + y1 - y0 } : { ...area, x1: area.x0 + x1 - x0 },
  );
}
