// The rows and the columns of a map, over a picture. Whatever is done along the one is done along
// the other by the same code. Rows run from the top, as in a map's text.

/** @import { Cells } from '../../lib/units.js' */
/** @import { ImagePixels } from '../state/draft-store.js' */
/** @import { Ink } from './ink.js' */

/**
 * @typedef {object} PlacementInCells
 * @property {{ width: Cells, height: Cells }} grid
 * @property {ImagePixels} cellPixels
 * @property {Cells} right From the map's top left corner to the picture's.
 * @property {Cells} down
 */

/**
 * A row or a column of cells.
 * @typedef {object} ScanLine
 * @property {Cells} length
 * @property {(along: Cells, aside?: Cells) => number} cell The index of one of its cells, or of
 *   one in a line beside it. -1 beyond the map.
 * @property {(along: Cells) => ImagePixels} pixel The one at so many cells from its start.
 * @property {(pixel: ImagePixels) => Cells} along The reverse.
 * @property {(across: Cells) => (pixel: ImagePixels) => boolean} line Where there is ink on one
 *   line of pixels along it: 0 at its first edge, 0.5 through the cells' centres, 1 at its other.
 */

/**
 * @param {Ink} ink
 * @param {PlacementInCells} placementInCells
 * @returns {ScanLine[]}
 */
export function scanLinesOf({ width, height, dark }, { grid, cellPixels, right, down }) {
  const x = { cells: grid.width, cellStep: 1, pixels: width, pixelStep: 1, shift: right };
  const y = {
    cells: grid.height,
    cellStep: grid.width,
    pixels: height,
    pixelStep: width,
    shift: down,
  };
  /** @type {(at: number, count: number) => boolean} */
  const isBelow = (at, count) => at >= 0 && at < count;
  return [
    [x, y],
    [y, x],
  ].flatMap(([own, other]) =>
    Array.from(
      { length: other.cells },
      /** @returns {ScanLine} */
      (_, scan) => ({
        length: own.cells,
        cell: (along, aside = 0) =>
          isBelow(along, own.cells) && isBelow(scan + aside, other.cells)
            ? along * own.cellStep + (scan + aside) * other.cellStep
            : -1,
        pixel: (along) => Math.floor((along - own.shift) * cellPixels),
        along: (pixel) => pixel / cellPixels + own.shift,
        line(across) {
          const line = Math.floor((scan + across - other.shift) * cellPixels);
          return (pixel) =>
            isBelow(line, other.pixels) &&
            isBelow(pixel, own.pixels) &&
            dark[pixel * own.pixelStep + line * other.pixelStep] === 1;
        },
      }),
    ),
  );
}
