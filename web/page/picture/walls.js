// From the dark lines of a picture to wall cells. Rows run from the top, as in a map's text.

/** @typedef {{ width: number, height: number, greys: Uint8Array }} Greys 0 is black. */

const WHITE = 255;

/**
 * @param {ArrayLike<number>} rgba What is transparent counts as white paper.
 * @returns {Uint8Array} The luma of ITU-R BT.601.
 */
export function greysOf(rgba) {
  const greys = new Uint8Array(rgba.length / 4);
  for (let at = 0; at < rgba.length; at += 4) {
    const luma = 0.299 * rgba[at] + 0.587 * rgba[at + 1] + 0.114 * rgba[at + 2];
    greys[at / 4] = Math.round(WHITE - ((WHITE - luma) * rgba[at + 3]) / WHITE);
  }
  return greys;
}

/**
 * Each cell's darkest pixel. A mean would lose the lines that are thinner than a cell.
 * @param {Greys} picture
 * @param {{ width: number, height: number }} map In cells.
 * @param {{ cellPixels: number, right: number, down: number }} placing `right` and `down` are the
 *   cells from the map's top left corner to the picture's.
 * @returns {Greys}
 */
export function darkestByCell(picture, { width, height }, { cellPixels, right, down }) {
  /** @type {(cell: number, pixels: number) => number[]} The pixels that a cell holds, or lies in. */
  const span = (cell, pixels) => {
    const first = Math.round(cell * cellPixels);
    const end = Math.max(Math.round((cell + 1) * cellPixels), first + 1);
    return [Math.max(first, 0), Math.min(end, pixels)];
  };
  const columns = Array.from({ length: width }, (_, x) => span(x - right, picture.width));
  const greys = new Uint8Array(width * height).fill(WHITE);
  for (let row = 0; row < height; row++) {
    const [top, bottom] = span(row - down, picture.height);
    for (let y = top; y < bottom; y++) {
      for (let column = 0; column < width; column++) {
        const cell = row * width + column;
        for (let x = columns[column][0]; x < columns[column][1]; x++) {
          greys[cell] = Math.min(greys[cell], picture.greys[y * picture.width + x]);
        }
      }
    }
  }
  return { width, height, greys };
}

/**
 * @param {Greys} cells
 * @param {number} threshold Anything darker is wall.
 * @returns {Uint8Array} 1 for a wall. No two walls meet by a corner alone, since people step
 *   diagonally.
 */
export function detectWalls({ width, height, greys }, threshold) {
  const walls = greys.map((grey) => (grey < threshold ? 1 : 0));
  for (let start = 0; start < walls.length; start++) {
    // Blocks of 2 x 2, by their top left cells. A plug may make a new gap in those around it.
    const blocks = [start];
    for (let a = blocks.pop(); a !== undefined; a = blocks.pop()) {
      if (a < 0 || a % width === width - 1 || a >= width * (height - 1)) continue;
      const [b, c, d] = [a + 1, a + width, a + width + 1];
      if (walls[a] !== walls[d] || walls[b] !== walls[c] || walls[a] === walls[b]) continue;
      const [one, other] = walls[a] ? [b, c] : [a, d];
      const plug = greys[one] <= greys[other] ? one : other;
      walls[plug] = 1;
      blocks.push(plug, plug - 1, plug - width, plug - width - 1);
    }
  }
  return walls;
}
