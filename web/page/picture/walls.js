// From the ink of a picture to wall cells.

/** @import { Cells } from '../../lib/units.js' */
/** @import { ImagePixels } from '../state/draft-store.js' */
/** @import { Ink } from './ink.js' */
/** @import { Lane, Placing } from './lanes.js' */

import { fitDoors } from './door-widths.js';
import { lanesOf } from './lanes.js';

/**
 * @param {Ink} ink
 * @param {Placing} placing
 * @returns {Uint8Array} 1 for a wall, in rows from the top.
 */
export function detectWalls(ink, placing) {
  const { width, height } = placing.grid;
  const walls = new Uint8Array(width * height);
  const lanes = lanesOf(ink, placing);
  for (const lane of lanes) markCrossings(walls, lane, placing.cellPixels);
  plugCorners(walls, width);
  for (const lane of lanes) fitDoors(walls, lane);
  return walls;
}

/**
 * Walks through the cells' centres. A stroke takes those that it covers, or else the one cell that
 * holds its middle. So none is lost, and none grows by more than it must.
 * @param {Uint8Array} walls
 * @param {Lane} lane
 * @param {ImagePixels} cellPixels
 */
function markCrossings(walls, lane, cellPixels) {
  const isInk = lane.line(0.5);
  for (let along = 0; along < lane.length; along++) {
    if (isInk(lane.pixel(along + 0.5))) walls[lane.cell(along)] = 1;
  }
  for (let start = lane.pixel(0), last = lane.pixel(lane.length); start < last; start++) {
    if (!isInk(start)) continue;
    let end = start;
    while (isInk(end)) end++;
    // Lines that fit in a cell together are the two faces of one wall or window.
    for (let next = end + 1; next <= start + cellPixels; next++) {
      if (isInk(next - 1) && !isInk(next)) end = next;
    }
    const middle = lane.cell(Math.floor(lane.along((start + end) / 2)));
    if (middle >= 0) walls[middle] = 1;
    start = end;
  }
}

/**
 * People step diagonally, so no two walls may meet by a corner alone.
 * @param {Uint8Array} walls
 * @param {Cells} width
 */
function plugCorners(walls, width) {
  for (let start = 0; start < walls.length; start++) {
    // Blocks of 2 x 2, by their top left cells. A plug may make a new gap in those around it.
    const blocks = [start];
    for (let a = blocks.pop(); a !== undefined; a = blocks.pop()) {
      if (a < 0 || a % width === width - 1 || a >= walls.length - width) continue;
      const [b, c, d] = [a + 1, a + width, a + width + 1];
      if (walls[a] !== walls[d] || walls[b] !== walls[c] || walls[a] === walls[b]) continue;
      const [one, other, ...ends] = walls[a] ? [b, c, a, d] : [a, d, b, c];
      // Of the two cells that would do, the one that both walls run towards makes a square corner.
      const wallsTowards = (/** @type {number} */ cell) =>
        ends.filter((end) => walls[2 * end - cell]).length;
      const plug = wallsTowards(one) >= wallsTowards(other) ? one : other;
      walls[plug] = 1;
      blocks.push(plug, plug - 1, plug - width, plug - width - 1);
    }
  }
}
