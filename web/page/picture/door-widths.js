// A gap of 2.25 cells holds two centres or three, by chance. A door's width decides the time of a
// drill, so each is measured in the picture and given the nearest number of cells.

/** @import { Cells } from '../../lib/units.js' */
/** @import { ScanLine } from './scan-lines.js' */

/** Beyond this, a cell more or less matters little. */
const WIDEST_CELLS = 6;

/**
 * @param {Uint8Array} walls Changed in place.
 * @param {ScanLine} scan
 */
export function fitDoors(walls, scan) {
  /** @type {(along: Cells, aside?: Cells) => boolean} */
  const isWall = (along, aside) => walls[scan.cell(along, aside)] === 1;
  /** @param {Cells} along */
  const isClearBeside = (along) => !isWall(along, -1) && !isWall(along, 1);

  for (let left = 0; left < scan.length; left++) {
    if (!isWall(left) || isWall(left + 1)) continue;
    let right = left + 1;
    while (right - left <= WIDEST_CELLS && !isWall(right)) right++;
    const gap = isWall(right) && measureGap(scan, left, right);
    if (!gap) continue;
    // Only the free end of a wall can move without opening or closing anything else.
    const [jamb] = [
      { at: left, inward: 1, excess: gap.from - (left + 1) },
      { at: right, inward: -1, excess: right - gap.to },
    ]
      .filter(({ at, inward }) => isClearBeside(at) && isClearBeside(at + inward))
      .filter(({ at, inward }) => isWall(at - inward))
      .sort((a, b) => Math.abs(b.excess) - Math.abs(a.excess));
    const [cells, wanted] = [right - left - 1, Math.max(1, Math.round(gap.to - gap.from))];
    if (jamb && cells > wanted) walls[scan.cell(jamb.at + jamb.inward)] = 1;
    if (jamb && cells < wanted) walls[scan.cell(jamb.at)] = 0;
  }
}

/**
 * @param {ScanLine} scan
 * @param {Cells} left The wall cells on either side.
 * @param {Cells} right
 * @returns {{ from: Cells, to: Cells } | undefined} The narrowest stretch of paper between ink in
 *   both of them, along the line.
 */
function measureGap(scan, left, right) {
  const [first, middle, last] = [left, (left + right + 1) / 2, right + 1].map(scan.pixel);
  const lines = Math.max(1, scan.pixel(1) - scan.pixel(0));
  let narrowest;
  for (let line = 0; line < lines; line++) {
    const isInk = scan.line((line + 0.5) / lines);
    let [from, to] = [middle, middle];
    while (from > first && !isInk(from - 1)) from--;
    while (to < last && !isInk(to)) to++;
    if (from === first || to === last || isInk(middle)) continue;
    if (!narrowest || to - from < narrowest.to - narrowest.from) narrowest = { from, to };
  }
  return narrowest && { from: scan.along(narrowest.from), to: scan.along(narrowest.to) };
}
