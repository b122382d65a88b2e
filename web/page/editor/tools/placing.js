// The tools that add an item.

/** @import { Cell } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { PointerInput, EditResult, Tool } from './tool.js' */

import { GOAL_KINDS } from '../../../lib/goal-kinds.js';
import { areaBetween, contains } from '../../../view/area.js';
import { addCrowd, addFloor, addGate, closeArea, closeExit } from '../edits/additions.js';
import { drawnAt, EXIT } from '../edits/cells.js';
import { addGoal, withOwnScript } from '../edits/goals.js';
import { addPlace } from '../edits/places.js';
import { nearestCell, straightened } from '../edits/shapes.js';
import { addStair } from '../edits/stairs.js';
import { goalsAt } from './hit-testing.js';
import { dragging } from './selecting.js';

/** @type {Tool} */
export function crowd({ scenario, bounds, crowdKind }, start) {
  return spanning(bounds, start, (from, to) =>
    added('crowd', addCrowd(scenario, areaBetween(from, to), crowdKind)),
  );
}

/** @type {Tool} */
export function floor({ scenario, bounds }, start) {
  return spanning(bounds, start, (from, to) =>
    added('floor', addFloor(scenario, areaBetween(from, to))),
  );
}

/** @type {Tool} */
export function stair({ scenario, bounds }, start) {
  return spanning(bounds, start, (from, to) => added('stair', addStair(scenario, from, to)));
}

/** @type {Tool} */
export function closure({ scenario, report, bounds, items }, start) {
  /** @returns {EditResult} */
  function click() {
    if (drawnAt(scenario, start.cell) === EXIT) {
      return added('closure', closeExit(scenario, report, start.cell));
    }
    return {
      select: items.find(({ type, area }) => type === 'closure' && contains(area, start.cell)),
    };
  }
  return spanning(
    bounds,
    start,
    (from, to) => added('closure', closeArea(scenario, areaBetween(from, to))),
    click,
  );
}

/**
 * A drag from corner to corner.
 * @param {Area} bounds
 * @param {PointerInput} start
 * @param {(from: Cell, to: Cell) => EditResult} onDrag
 * @param {() => EditResult} [onClick]
 * @returns {ReturnType<Tool>}
 */
function spanning(bounds, start, onDrag, onClick = () => ({})) {
  return ({ cell, hasMoved }) => {
    const [from, to] = [nearestCell(bounds, start.cell), nearestCell(bounds, cell)];
    const area = areaBetween(from, to);
    return {
      marks: [
        { style: 'frame', area },
        { style: 'size', area },
      ],
      finish: () => (hasMoved ? onDrag(from, to) : onClick()),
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

/** @type {Tool} */
export function goal(context, start) {
  const { owner, bounds, goalWord } = context;
  const goals = context.goals.filter((each) => each.owner === owner);
  const [pinned] = goalsAt(context, start);
  if (pinned) return dragging(context, start, pinned);

  const exit = goals.findIndex(({ kind }) => GOAL_KINDS[kind].ends);
  return ({ cell }) => {
    if (!contains(bounds, cell)) return { marks: [], finish: () => ({}) };
    return {
      marks: [{ style: 'pin', cell, number: (exit < 0 ? goals.length : exit) + 1 }],
      finish() {
        const own = withOwnScript(context);
        return { scenario: addGoal(own.scenario, own.goals, goalWord, cell, own.owner) };
      },
    };
  };
}

/**
 * A new item is selected, ready to be named and adjusted, and the tool stays active for the next.
 * @param {import('../edits/items.js').Item['type']} type
 * @param {{ scenario: import('../../../lib/index.js').Scenario, key: string | number }} addition
 * @returns {EditResult}
 */
function added(type, { scenario, key }) {
  return { scenario, select: { type, key } };
}
