// Points and rectangles on the map.

/** @import { Cell } from '../lib/index.js' */
/** @import { Cells } from '../lib/units.js' */

/** @typedef {{ x0: Cells, y0: Cells, x1: Cells, y1: Cells }} Area Its corners are included. */
/** @typedef {{ x: Cells, y: Cells }} Position Whole numbers are cell centres. */
/** @typedef {[dx: Cells, dy: Cells]} Offset */
/** @typedef {{ width: Cells, height: Cells }} MapSize */

/** @type {Record<string, Offset>} From a cell to its neighbour on each side. */
export const SIDES = { north: [0, 1], east: [1, 0], south: [0, -1], west: [-1, 0] };

/**
 * @param {Cell} from
 * @param {Cell} [to]
 * @returns {Area} The area with these two corners.
 */
export function areaBetween([fromX, fromY], [toX, toY] = [fromX, fromY]) {
  return {
    x0: Math.min(fromX, toX),
    y0: Math.min(fromY, toY),
    x1: Math.max(fromX, toX),
    y1: Math.max(fromY, toY),
  };
}

/**
 * @param {Cells[]} corners Two opposite ones, as a scenario gives them.
 * @param {Cells} [margin] To add on every side.
 * @returns {Area}
 */
export function areaOf([fromX, fromY, toX, toY], margin = 0) {
  const { x0, y0, x1, y1 } = areaBetween([fromX, fromY], [toX, toY]);
  return { x0: x0 - margin, y0: y0 - margin, x1: x1 + margin, y1: y1 + margin };
}

/**
 * @param {Cell[]} cells At least one.
 * @returns {Area} The smallest that holds them all.
 */
export function areaAround(cells) {
  const area = areaBetween(cells[0]);
  for (const [x, y] of cells) {
    area.x0 = Math.min(area.x0, x);
    area.y0 = Math.min(area.y0, y);
    area.x1 = Math.max(area.x1, x);
    area.y1 = Math.max(area.y1, y);
  }
  return area;
}

/** @param {MapSize} map */
export function areaOfMap({ width, height }) {
  return areaBetween([0, 0], [width - 1, height - 1]);
}

/**
 * @param {Area} area
 * @param {Cell} cell
 */
export function contains({ x0, y0, x1, y1 }, [x, y]) {
  return x >= x0 && x <= x1 && y >= y0 && y <= y1;
}
