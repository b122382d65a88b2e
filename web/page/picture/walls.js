// From the ink of a picture to wall cells.

/** @import { Cells } from '../../lib/units.js' */
/** @import { ImagePixels } from '../state/draft-store.js' */
/** @import { Ink } from './ink.js' */
/** @import { ScanLine, PlacementInCells } from './scan-lines.js' */

import { fitDoors } from './door-widths.js';
import { scanLinesOf } from './scan-lines.js';

/**
 * @param {Ink} ink
 * @param {PlacementInCells} placementInCells
 * @returns {Uint8Array} 1 for a wall, in rows from the top.
 */
export function detectWalls(ink, placementInCells) {
  const { width, height } = placementInCells.grid;
  const walls = new Uint8Array(width * height);
  const scans = scanLinesOf(ink, placementInCells);
  for (const scan of scans) markCrossings(walls, scan, placementInCells.cellPixels);
  plugCorners(walls, width);
  for (const scan of scans) fitDoors(walls, scan);
  return walls;
}

/**
 * Walks through the cells' centres. A stroke takes those that it covers, or else the one cell that
 * holds its middle. So none is lost, and none grows by more than it must.
 * @param {Uint8Array} walls
 * @param {ScanLine} scan
 * @param {ImagePixels} cellPixels
 */
function markCrossings(walls, scan, cellPixels) {
  const isInk = scan.line(0.5);
  for (let along = 0; along < scan.length; along++) {
    if (isInk(scan.pixel(along + 0.5))) walls[scan.cell(along)] = 1;
  }
  for (let start = scan.pixel(0), last = scan.pixel(scan.length); start < last; start++) {
    if (!isInk(start)) continue;
    let end = start;
    while (isInk(end)) end++;
    // Lines that fit in a cell together are the two faces of one wall or window.
    for (let next = end + 1; next <= start + cellPixels; next++) {
      if (isInk(next - 1) && !isInk(next)) end = next;
    }
    const middle = scan.cell(Math.floor(scan.along((start + end) / 2)));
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
