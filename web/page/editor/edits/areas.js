// Edits of a part of the map, or of all of it, with the items that lie there.

/** @import { Cell, Goal, Scenario } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */

import { formatCount } from '../../../lib/wording.js';
import { areaBetween } from '../../../view/area.js';
import { boundsOf, FLOOR, paintCells, rewriteCells, symbolAt } from './cells.js';
import { listItems, removeItems, reshapeItem } from './items.js';
import { clearPieces, copyPieces } from './pieces.js';
import { encloses, nearestCell, overlap, shifted, sizeOf } from './shapes.js';

/**
 * Moves cells, and the items that lie wholly on them. Floor is left behind.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} area
 * @param {Cell} offset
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
 * @param {Cell} offset
 * @param {Scenario} [source]
 */
export function copyCells(scenario, area, [dx, dy], source = scenario) {
  const target = shifted(area, [dx, dy]);
  const copied = rewriteCells(scenario, [target], ([x, y]) => symbolAt(source, [x - dx, y - dy]));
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
  return removeItems(bare, goals, items);
}

/**
 * Grows or crops the map. New cells are floor. Crowds and gates are cropped with it; places and
 * goals that are cut off move to the new edge, so that the script keeps all its lines.
 * @param {Scenario} scenario
 * @param {Goal[]} goals
 * @param {Area} frame The new map, in the cells of the old.
 * @param {number} [mostCells] The engine's limit. A map far beyond it could not even be written out.
 * @throws {RangeError} If there can be no map of that size.
 */
export function resizeMap(scenario, goals, frame, mostCells = Infinity) {
  const { width, height } = sizeOf(frame);
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError('Give the size as a whole number of cells, from 1.');
  }
  if (width * height > mostCells) {
    throw new RangeError(
      `${width} × ${height} cells are too many. The limit is ${formatCount(mostCells)}.`,
    );
  }
  /** @type {Cell} */
  const offset = [0 - frame.x0, 0 - frame.y0];
  const bounds = boundsOf(scenario);
  const blank = { ...clearPieces(scenario, bounds), map: Array(height).fill(FLOOR.repeat(width)) };
  const remaining = overlap(bounds, frame);
  let resized = remaining ? copyCells(blank, remaining, offset, scenario) : blank;

  const cutOff = [];
  for (const item of wholeItems(scenario, goals)) {
    const kept =
      item.type === 'place' || item.type === 'goal'
        ? areaBetween(nearestCell(frame, [item.area.x0, item.area.y0]))
        : overlap(item.area, frame);
    if (kept) resized = reshapeItem(resized, goals, item, shifted(kept, offset));
    else cutOff.push(item);
  }
  return removeItems(resized, goals, cutOff);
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
