// Edits of a part of the map, or of all of it, with the items that lie there.

/** @import { Scenario } from '../../../lib/index.js' */
/** @import { Area, Offset } from '../../../view/area.js' */
/** @import { ScriptGoal as Goal } from './goals.js' */
/** @import { Item } from './items.js' */

import { counted, formatCount } from '../../../lib/wording.js';
import { areaBetween } from '../../../view/area.js';
import { boundsOf, drawnAt, FLOOR, paintCells, rewriteCells, runsOf } from './cells.js';
import { crowdsOf, removeClass } from './classes.js';
import { updateEntry } from './entries.js';
import { listItems, removeItems, reshapeItem } from './items.js';
import { clearPieces, copyPieces } from './pieces.js';
import { areaOfCrowd } from './rooms.js';
import { encloses, nearestCell, overlap, shifted, sizeOf } from './shapes.js';

/**
 * Moves cells, and the items that lie wholly on them. Floor is left behind.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} area
 * @param {Offset} offset
 */
export function moveArea(scenario, goals, area, offset) {
  const cleared = clearPieces(paintCells(scenario, [area], { symbol: FLOOR }), area);
  return itemsWithin(scenario, goals, area).reduce(
    (edited, item) => reshapeItem(edited, goals, item, shifted(item.area, offset)),
    copyCells(cleared, area, offset, scenario),
  );
}

/**
 * With their thin walls and doorways, which replace those within the cells that they land on.
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {Offset} offset
 * @param {Scenario} [source]
 */
export function copyCells(scenario, area, [dx, dy], source = scenario) {
  const target = shifted(area, [dx, dy]);
  const copied = rewriteCells(scenario, [target], ([x, y]) => drawnAt(source, [x - dx, y - dy]));
  return copyPieces(clearPieces(copied, target, { sparesBorder: true }), area, [dx, dy], source);
}

/**
 * Leaves bare floor. Goals stay in the script.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} area
 */
export function clearArea(scenario, goals, area) {
  const items = itemsWithin(scenario, goals, area).filter(({ type }) => type !== 'goal');
  const bare = clearPieces(paintCells(scenario, [area], { symbol: FLOOR }), area);
  return removeWithTeachers(bare, goals, items);
}

/**
 * Grows or crops the map. New cells are floor. Crowds and gates are cropped with it; places and
 * goals that are cut off move to the new edge, so that the script keeps all its lines.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} frame The new map, in the cells of the old.
 * @param {number} [maxCells] The engine's limit. A map far beyond it could not even be written out.
 * @throws {RangeError} If there can be no map of that size.
 */
export function resizeMap(scenario, goals, frame, maxCells = Infinity) {
  const { width, height } = sizeOf(frame);
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError('Give the size as a whole number of cells, from 1.');
  }
  if (width * height > maxCells) {
    throw new RangeError(
      `${width} × ${height} cells are too many. The limit is ${formatCount(maxCells)}.`,
    );
  }
  /** @type {Offset} */
  const offset = [0 - frame.x0, 0 - frame.y0];
  const bounds = boundsOf(scenario);
  const blank = { ...clearPieces(scenario, bounds), map: Array(height).fill(FLOOR.repeat(width)) };
  const remaining = overlap(bounds, frame);
  let kept = remaining ? copyCells(blank, remaining, offset, scenario) : blank;

  const cutOff = [];
  for (const item of wholeItems(scenario, goals)) {
    const part =
      item.type === 'place' || item.type === 'goal'
        ? areaBetween(nearestCell(frame, [item.area.x0, item.area.y0]))
        : overlap(item.area, frame);
    if (part) kept = reshapeItem(kept, goals, item, shifted(part, offset));
    else cutOff.push(item);
  }
  return removeWithTeachers(kept, goals, cutOff);
}

/**
 * `resizeMap` as an edit, which says what it has pulled in.
 * @param {{ scenario: Scenario, goals: Goal[], maxCells: number }} plan
 * @param {Area} frame
 */
export function resized({ scenario, goals, maxCells }, frame) {
  const outside = wholeItems(scenario, goals).filter(({ area }) => !overlap(area, frame));
  const moved = ['place', 'goal']
    .map(
      (noun) => /** @type {const} */ ([outside.filter(({ type }) => type === noun).length, noun]),
    )
    .flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : []));
  return {
    scenario: resizeMap(scenario, goals, frame, maxCells),
    note: moved.length > 0 ? `Moved ${moved.join(' and ')} to the map’s new edge.` : undefined,
    refit: true,
  };
}

/**
 * A class goes with its teacher, unless a crowd of it stays. It then waits for another, there.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Item[]} items
 */
function removeWithTeachers(scenario, goals, items) {
  const others = items.filter(({ type }) => type !== 'teacher');
  const classes = items.filter(({ type }) => type === 'teacher').map(({ key }) => Number(key));
  return classes.reduceRight(
    (edited, index) => {
      const [floor] = crowdsOf(edited, index).flatMap((crowd) =>
        runsOf(edited, areaOfCrowd(edited, crowd), FLOOR),
      );
      return floor
        ? updateEntry(edited, 'classes', index, { teacher: [floor.x0, floor.y0] })
        : removeClass(edited, index);
    },
    removeItems(scenario, goals, others),
  );
}

/**
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} area
 */
function itemsWithin(scenario, goals, area) {
  return wholeItems(scenario, goals).filter((item) => encloses(area, item.area));
}

/**
 * Those that move as one. Thin walls and doorways go with their cells instead.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 */
function wholeItems(scenario, goals) {
  return listItems(scenario, goals).filter(
    ({ type, derived }) => !derived && type !== 'thinWall' && type !== 'doorway',
  );
}
