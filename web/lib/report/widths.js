// How wide the exits and the gates are, in metres.

/** @import { Cell, Corners, GridWithExits, Report } from '../types.js' */

import { holds } from '../areas.js';
import { SYMBOL } from '../codes.js';
import { exitsOf } from '../exits.js';

/** @typedef {Report['gates'][number]} Gate */

const SIDES = { north: [0, 1], east: [1, 0], south: [0, -1], west: [-1, 0] };

/**
 * An exit is as wide as its widest open side, or as the gate that lies on it says.
 * @param {Report} report
 * @returns {string[]}
 */
export function exitWidths(report) {
  // An edge is known by its middle, which is the same from both sides.
  const thinWalls = new Set(
    report.thinWalls.map(([x, y, side]) => `${x + SIDES[side][0] / 2} ${y + SIDES[side][1] / 2}`),
  );
  return exitsOf(/** @type {GridWithExits} */ (report.grid)).map((cells) => {
    const sides = Object.values(SIDES).map(([dx, dy]) =>
      cells.filter(
        ([x, y]) =>
          ![SYMBOL.wall, SYMBOL.exit].includes(symbolAt(report, [x + dx, y + dy])) &&
          !thinWalls.has(`${x + dx / 2} ${y + dy / 2}`),
      ),
    );
    const gate = report.gates.find(
      (each) => each.metres && cells.every((cell) => holds(areaOf(each), cell)),
    );
    return formatWidth(report, Math.max(...sides.map(({ length }) => length)), gate?.metres);
  });
}

/**
 * @param {Report} report
 * @param {Gate} gate
 */
export function gateWidth(report, gate) {
  const [x0, y0, x1, y1] = areaOf(gate);
  let open = 0;
  for (let y = y0; y <= y1; y++) {
    for (let x = x0; x <= x1; x++) open += Number(symbolAt(report, [x, y]) !== SYMBOL.wall);
  }
  return formatWidth(report, open, gate.metres);
}

/**
 * @param {Gate} gate
 * @returns {Corners}
 */
export function areaOf({ from: [x0, y0], to: [x1, y1] }) {
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/**
 * Off the map, all is wall.
 * @param {Report} report
 * @param {Cell} cell
 */
function symbolAt({ grid }, [x, y]) {
  const { width, height, cells } = /** @type {GridWithExits} */ (grid);
  return holds([0, 0, width - 1, height - 1], [x, y]) ? cells[y * width + x] : SYMBOL.wall;
}

/**
 * @param {Report} report
 * @param {number} cells
 * @param {number | null} [trueMetres]
 */
function formatWidth({ params }, cells, trueMetres) {
  const drawn = (cells * Number(params.cellMetres)).toFixed(2);
  const given = trueMetres?.toFixed(2) ?? drawn;
  return given === drawn ? drawn : `${given} (drawn ${drawn})`;
}
