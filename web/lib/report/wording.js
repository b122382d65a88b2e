// How the report names things and writes figures.

/** @import { Cell, Corners, ParamValue, Distribution, Report } from '../types.js' */

/** About the crowd at one door. */
export const NEAR_CELLS = 4;

/**
 * @param {number} count
 * @param {string} one
 */
export function counted(count, one, many = `${one}s`) {
  return `${count} ${count === 1 ? one : many}`;
}

/** @param {number | null | undefined} value */
export function figure(value, digits = 1) {
  return value?.toFixed(digits) ?? '–';
}

/**
 * @param {ParamValue | Distribution} value
 * @returns {string}
 */
export function setting(value, unit = '') {
  const after = unit && ` ${unit}`;
  if (typeof value === 'object') {
    const levels = value.levels ? ` in ${value.levels} levels` : '';
    return `${value.uniform.map((end) => setting(end)).join(' to ')}${after} (uniform${levels})`;
  }
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'string' || Number.isInteger(value)) return `${value}${after}`;
  return `${Number(value.toPrecision(4))}${after}`;
}

/**
 * @param {Corners | null} area
 * @param {Cell} cell
 */
export function holds(area, [x, y]) {
  return area !== null && x >= area[0] && y >= area[1] && x <= area[2] && y <= area[3];
}

/**
 * @param {Cell} a
 * @param {Cell} b
 */
export function cellsApart(a, b) {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

/**
 * @param {Report} report
 * @param {Cell} cell
 */
export function whereIs({ floors, stairs, places }, cell) {
  const stair = stairs.find(({ area, continues }) => holds(area, cell) || holds(continues, cell));
  const [place] = places
    .filter((other) => cellsApart(cell, other.cell) <= NEAR_CELLS)
    .sort((a, b) => cellsApart(cell, a.cell) - cellsApart(cell, b.cell));
  const landmark = stair?.name ? `on ${stair.name}` : place && `by ${place.name}`;
  const floor = floors.find(({ area }) => holds(area, cell))?.name;
  return [floor, landmark, `cell (${cell.join(', ')})`].filter(Boolean).join(', ');
}
