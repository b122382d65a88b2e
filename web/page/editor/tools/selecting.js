// The tools that move and stretch what is there.

/** @import { Cell } from '../../../lib/index.js' */
/** @import { Area, Offset } from '../../../view/area.js' */
/** @import { ScriptGoal as Goal } from '../edits/goals.js' */
/** @import { Handle, PointerInput, Mark, EditResult, Preview } from './tool.js' */
/** @import { Selection, ToolContext, Tool } from './tool.js' */

import { areaBetween } from '../../../view/area.js';
import { copyCells, moveArea, resized } from '../edits/areas.js';
import { drawnAt, EXIT, FLOOR, OUTDOOR, PEOPLE, runsOf } from '../edits/cells.js';
import { addGoal, goalKey, withOwnScript } from '../edits/goals.js';
import { forChosenClass, reshapeItem } from '../edits/items.js';
import { piecesAlong } from '../edits/pieces.js';
import { offsetWithin, overlap, shifted, straightened } from '../edits/shapes.js';
import { BRUSHES } from '../toolbox.js';
import {
  ALL_HANDLES,
  clickedAt,
  edgeAt,
  grabbedAt,
  handleAt,
  handlesOf,
  isOnPin,
  outlineOf,
} from './hit-testing.js';

/** @type {Tool} */
export function select(context, start) {
  const { scenario, goals, camera, selection, bounds } = context;
  const handle = selection && handleAt(camera, selection, start);
  if (handle && selection.type !== 'cells') {
    return (input) => {
      const area = overlap(stretched(selection.area, handle, start, input), bounds) ?? bounds;
      return {
        marks: [...selectionMarks({ ...selection, area }, goals), ...sizeMarks(area, input)],
        cursor: resizeCursor(handle),
        finish: () => ({
          scenario: input.hasMoved ? reshapeItem(scenario, goals, selection, area) : scenario,
          select: selection,
        }),
      };
    };
  }
  const grabbed = grabbedAt(context, start);
  const pins = context.exitPins.filter((pin) => isOnPin(camera, pin, start));
  const isCovered = grabbed?.type === 'goal' || grabbed?.type === 'cells';
  let follow = framing(context, start);
  if (pins.length > 0 && !isCovered) follow = redirecting(context, start, pins);
  else if (grabbed) follow = dragging(context, start, grabbed);
  const keepsFrame = grabbed === selection && selection?.type === 'cells' && !context.isRepeat;
  const click = () => ({ select: keepsFrame ? selection : clickedAt(context, start) });
  return (input) => (input.hasMoved ? follow(input) : { ...follow(input), finish: click });
}

/**
 * The pin of an exit that no goal names. Dropped on an exit, it sends its classes there.
 * @param {ToolContext} context
 * @param {PointerInput} start
 * @param {ToolContext['exitPins']} pins All that lie under the pointer.
 * @returns {(input: PointerInput) => Preview}
 */
function redirecting(context, start, pins) {
  const { scenario, goals, report, goalWord } = context;
  const [{ cell: from, number }] = pins;
  return (input) => {
    const [dx, dy] = offsetBetween(start, input);
    /** @type {Cell} */
    const cell = [from[0] + dx, from[1] + dy];
    function finish() {
      if (dx === 0 && dy === 0) return {};
      if (drawnAt(scenario, cell) !== EXIT) {
        throw new RangeError(
          'This pin is the way out. Drop it on an exit, or add a stop with the Goal tool.',
        );
      }
      let edited = scenario;
      for (const { teacher } of pins) {
        const needsOwn = teacher.index >= 0 || report.teachers.length > 1;
        const own = withOwnScript({
          scenario: edited,
          goals,
          chosenClass: needsOwn ? teacher : undefined,
        });
        edited = addGoal(own.scenario, own.goals, goalWord, cell, own.owner);
      }
      return { scenario: edited };
    }
    return { marks: [{ style: 'pin', cell, number }], cursor: 'move', finish };
  };
}

/** @type {Tool} */
export function size(context, start) {
  const { camera, bounds } = context;
  const handle = edgeAt(camera, bounds, start);
  return (input) => {
    if (!handle) return { marks: [], cursor: 'default', finish: () => ({}) };
    const area = stretched(bounds, handle, start, input);
    return {
      marks: [
        { style: 'frame', area, handles: ALL_HANDLES },
        { style: 'size', area },
      ],
      cursor: resizeCursor(handle),
      finish: () => (input.hasMoved ? resized(context, area) : {}),
    };
  };
}

/**
 * @param {ToolContext} context
 * @param {PointerInput} start
 * @param {Selection} selection
 * @returns {(input: PointerInput) => Preview}
 */
export function dragging(context, start, selection) {
  const { scenario, goals, bounds } = context;
  /** @type {{ style: 'paint', areas: Area[], colour: (typeof BRUSHES)[0]['colour'] }[]} */
  let ghost;
  return (input) => {
    const travel = offsetBetween(start, input);
    const wanted = input.shift ? straightened([0, 0], travel) : travel;
    const offset = offsetWithin(selection.area, wanted, bounds);
    const marks = selectionMarks({ ...selection, area: shifted(selection.area, offset) }, goals);
    if (selection.type === 'cells' && input.hasMoved) {
      ghost ??= BRUSHES.map(({ symbol, colour }) => ({
        style: 'paint',
        areas: runsOf(scenario, selection.area, symbol),
        colour,
      }));
      marks.unshift(...ghost.map((mark) => ({ ...mark, offset })));
    }
    return { marks, cursor: 'move', finish: () => moved(context, selection, offset, input.alt) };
  };
}

/**
 * @param {Pick<ToolContext, 'scenario' | 'goals' | 'chosenClass'>} context
 * @param {Selection} selection
 * @param {Offset} offset
 * @param {boolean} [copies] Whether cells stay where they were too.
 * @returns {EditResult}
 */
export function moved(context, selection, offset, copies) {
  if (offset[0] === 0 && offset[1] === 0) return { select: selection };
  const from = selection.area;
  const area = shifted(from, offset);
  if (selection.type !== 'cells') {
    const { scenario, goals, item } = forChosenClass(context, selection);
    return { scenario: reshapeItem(scenario, goals, item, area), select: item };
  }
  const { scenario, goals } = context;
  const isOneCell = from.x0 === from.x1 && from.y0 === from.y1;
  const isPerson = isOneCell && PEOPLE.includes(drawnAt(scenario, [from.x0, from.y0]));
  // A person who is dropped on a wall or on someone else goes back, rather than replace them.
  if (isPerson && ![FLOOR, OUTDOOR].includes(drawnAt(scenario, [area.x0, area.y0]))) {
    return { select: selection };
  }
  return {
    scenario: copies ? copyCells(scenario, from, offset) : moveArea(scenario, goals, from, offset),
    select: { type: 'cells', area },
  };
}

/**
 * @param {Selection} selection
 * @param {Goal[]} goals
 * @returns {Mark[]}
 */
export function selectionMarks(selection, goals) {
  const { area } = selection;
  /** @type {Mark} */
  const frame = { style: 'frame', area: outlineOf(selection), handles: handlesOf(selection) };
  if (selection.type === 'thinWall') {
    return [{ style: 'thinWalls', walls: piecesAlong(area, selection.side) }, frame];
  }
  if (selection.type === 'gate') return [{ style: 'gate', area }, frame];
  if (selection.type !== 'goal') return [frame];
  const goal = goals.find((each) => goalKey(each) === selection.key);
  if (!goal || goal.hasNoPin) return [frame];
  const number = goals.filter(({ owner }) => owner === goal.owner).indexOf(goal) + 1;
  return [frame, { style: 'pin', cell: [area.x0, area.y0], number }];
}

/** @type {Tool} A drag frames cells. */
function framing(context, start) {
  const { bounds } = context;
  return (input) => {
    if (!input.hasMoved) return { marks: [], cursor: 'default', finish: () => ({}) };
    const area = overlap(areaBetween(start.cell, input.cell), bounds);
    if (!area) return { marks: [], finish: () => ({}) };
    return {
      marks: [{ style: 'frame', area }, ...sizeMarks(area, input)],
      finish: () => ({ select: { type: 'cells', area } }),
    };
  };
}

/**
 * @param {Area} area
 * @param {PointerInput} input
 * @returns {Mark[]}
 */
function sizeMarks(area, { hasMoved }) {
  return hasMoved ? [{ style: 'size', area }] : [];
}

/**
 * A side stops at the opposite one.
 * @param {Area} area
 * @param {Handle} handle
 * @param {PointerInput} start
 * @param {PointerInput} input
 * @returns {Area}
 */
function stretched({ x0, y0, x1, y1 }, [sideX, sideY], start, input) {
  const [dx, dy] = offsetBetween(start, input);
  return {
    x0: sideX < 0 ? Math.min(x0 + dx, x1) : x0,
    y0: sideY < 0 ? Math.min(y0 + dy, y1) : y0,
    x1: sideX > 0 ? Math.max(x1 + dx, x0) : x1,
    y1: sideY > 0 ? Math.max(y1 + dy, y0) : y1,
  };
}

/**
 * @param {PointerInput} from
 * @param {PointerInput} to
 * @returns {Offset}
 */
function offsetBetween(from, to) {
  return [Math.round(to.point.x - from.point.x), Math.round(to.point.y - from.point.y)];
}

/** @param {Handle} handle */
function resizeCursor([x, y]) {
  if (x === 0) return 'ns-resize';
  if (y === 0) return 'ew-resize';
  return x === y ? 'nesw-resize' : 'nwse-resize';
}
