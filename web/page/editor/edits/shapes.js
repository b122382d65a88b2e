// The cells that the tools cover, as areas.

/** @import { Cell, Corners } from '../../../lib/index.js' */
/** @import { Area, MapSize, Offset } from '../../../view/area.js' */

import { cellsAlong } from '../../../lib/cells.js';
import { areaBetween } from '../../../view/area.js';
import { clamp } from '../../../view/camera.js';

/**
 * The cells may touch only at their corners: nobody passes between two such walls.
 * @param {Cell} from
 * @param {Cell} to
 * @returns {Area[]}
 */
export function line(from, to) {
  return cellsAlong(from, to).map((cell) => areaBetween(cell));
}

/**
 * @param {Area} area
 * @returns {Area[]} Its four sides.
 */
export function outline(area) {
  const { x0, y0, x1, y1 } = area;
  return [
    { ...area, y1: y0 },
    { ...area, y0: y1 },
    { ...area, x1: x0 },
    { ...area, x0: x1 },
  ];
}

/**
 * @param {Cell} from
 * @param {Cell} to
 * @returns {Cell} The cell nearest to `to` in the row or the column of `from`.
 */
export function straightened([x, y], [toX, toY]) {
  return Math.abs(toX - x) >= Math.abs(toY - y) ? [toX, y] : [x, toY];
}

/**
 * @param {Area} area
 * @param {Offset} offset
 * @returns {Area}
 */
export function shifted({ x0, y0, x1, y1 }, [dx, dy]) {
  return { x0: x0 + dx, y0: y0 + dy, x1: x1 + dx, y1: y1 + dy };
}

/**
 * @param {Area} a
 * @param {Area} b
 * @returns {Area | null}
 */
export function overlap(a, b) {
  const [x0, y0] = [Math.max(a.x0, b.x0), Math.max(a.y0, b.y0)];
  const [x1, y1] = [Math.min(a.x1, b.x1), Math.min(a.y1, b.y1)];
  return x0 <= x1 && y0 <= y1 ? { x0, y0, x1, y1 } : null;
}

/**
 * @param {Area} outer
 * @param {Area} inner
 */
export function encloses(outer, { x0, y0, x1, y1 }) {
  return x0 >= outer.x0 && y0 >= outer.y0 && x1 <= outer.x1 && y1 <= outer.y1;
}

/**
 * @param {Area} area
 * @param {Cell} cell
 * @returns {Cell}
 */
export function nearestCell({ x0, y0, x1, y1 }, [x, y]) {
  return [clamp(x, x0, x1), clamp(y, y0, y1)];
}

/**
 * @param {Area} area
 * @param {Offset} offset
 * @param {Area} bounds
 * @returns {Offset} As much of the offset as keeps the area within bounds.
 */
export function offsetWithin(area, [dx, dy], bounds) {
  return [
    clamp(dx, bounds.x0 - area.x0, bounds.x1 - area.x1),
    clamp(dy, bounds.y0 - area.y0, bounds.y1 - area.y1),
  ];
}

/**
 * @param {Area} area
 * @returns {MapSize}
 */
export function sizeOf({ x0, y0, x1, y1 }) {
  return { width: x1 - x0 + 1, height: y1 - y0 + 1 };
}

/**
 * @param {Area} area
 * @returns {Corners}
 */
export function cornersOf({ x0, y0, x1, y1 }) {
  return [x0, y0, x1, y1];
}
