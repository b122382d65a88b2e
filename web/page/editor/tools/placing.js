// The tools that add an item.

/** @import { Tool } from './tool.js' */

import { areaBetween, contains } from '../../../view/camera.js';
import { addGoal } from '../edits/goals.js';
import { addCrowd, addGate, addPlace } from '../edits/items.js';
import { nearestCell, straightened } from '../edits/shapes.js';
import { goalAt } from './hits.js';
import { dragging } from './selecting.js';

/** @type {Tool} */
export function crowd({ scenario, bounds, crowdKind }, start) {
  return ({ cell, hasMoved }) => {
    const area = areaBetween(nearestCell(bounds, start.cell), nearestCell(bounds, cell));
    return {
      marks: [
        { style: 'frame', area },
        { style: 'size', area },
      ],
      finish: () => (hasMoved ? added('crowd', addCrowd(scenario, area, crowdKind)) : {}),
    };
  };
}

/** @type {Tool} */
export function gate({ scenario, bounds }, start) {
  const from = nearestCell(bounds, start.cell);
  return ({ cell }) => {
    const to = straightened(from, nearestCell(bounds, cell));
    const area = areaBetween(from, to);
    return {
      marks: [
        { style: 'gate', area },
        { style: 'size', area },
      ],
      finish: () => added('gate', addGate(scenario, from, to)),
    };
  };
}

/** @type {Tool} */
export function place({ scenario, bounds }) {
  return ({ cell }) =>
    contains(bounds, cell)
      ? {
          marks: [{ style: 'frame', area: areaBetween(cell) }],
          finish: () => added('place', addPlace(scenario, cell)),
        }
      : { marks: [], finish: () => ({}) };
}

/** @type {Tool} It stays in hand, since a route has several goals. */
export function goal(situation, start) {
  const { scenario, goals, bounds, goalVerb } = situation;
  const pinned = goalAt(situation, start);
  if (pinned) return dragging(situation, start, pinned);

  const exit = goals.findIndex(({ kind }) => kind === 'exit');
  return ({ cell }) => {
    if (!contains(bounds, cell)) return { marks: [], finish: () => ({}) };
    return {
      marks: [{ style: 'pin', cell, number: (exit < 0 ? goals.length : exit) + 1 }],
      finish: () => ({ scenario: addGoal(scenario, goals, goalVerb, cell) }),
    };
  };
}

/**
 * A new item is selected, ready to be named and adjusted.
 * @param {import('../edits/items.js').Item['type']} type
 * @param {{ scenario: import('../../../lib/index.js').Scenario, key: string | number }} addition
 * @returns {import('./tool.js').Outcome}
 */
function added(type, { scenario, key }) {
  return { scenario, select: { type, key }, nextTool: 'select' };
}
