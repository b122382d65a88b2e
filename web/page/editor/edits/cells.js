// Edits of the map's rows. Like all edits, they return a new scenario and do not check it.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { Cells } from '../../../lib/units.js' */
/** @import { Area } from '../../../view/area.js' */

import { pieceKey, piecesOf, removePieces } from './pieces.js';
import { outline, overlap } from './shapes.js';

/**
 * @typedef {object} Paint
 * @property {string} symbol
 * @property {string} [spares] The symbols that it leaves as they are.
 */

export const WALL = '#';
export const FLOOR = '.';
export const OUTDOOR = ',';
export const EXIT = 'E';
export const TEACHER = 'L';
export const PEOPLE = 'LDA';

/**
 * @param {Scenario} scenario
 * @returns {Area}
 */
export function boundsOf({ map }) {
  return { x0: 0, y0: 0, x1: [...map[0]].length - 1, y1: map.length - 1 };
}

/**
 * The character in a cell of a map's text, which the engine need not have read yet.
 * @param {Scenario} scenario
 * @param {Cell} cell
 */
export function drawnAt({ map }, [x, y]) {
  const symbol = map[map.length - 1 - y]?.[x] ?? WALL;
  return symbol === ' ' ? FLOOR : symbol.toUpperCase();
}

/**
 * @param {Scenario} scenario
 * @param {Area[]} areas What lies beyond the map is ignored.
 * @param {(cell: Cell) => string | undefined} symbolFor Without a symbol, the cell stays.
 * @returns {Scenario} The very same one, if nothing changes.
 */
export function rewriteCells(scenario, areas, symbolFor) {
  const bounds = boundsOf(scenario);
  /** @type {string[][]} Only the rows that change, by y. */
  const rows = [];
  for (const { x0, y0, x1, y1 } of areas.flatMap((area) => overlap(area, bounds) ?? [])) {
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) {
        const symbol = symbolFor([x, y]);
        if (!symbol || symbol === drawnAt(scenario, [x, y])) continue;
        rows[y] ??= [...scenario.map[bounds.y1 - y].padEnd(bounds.x1 + 1, WALL)];
        rows[y][x] = symbol;
      }
    }
  }
  if (rows.length === 0) return scenario;
  const map = scenario.map.map((row, index) => rows[bounds.y1 - index]?.join('') ?? row);
  return { ...scenario, map };
}

/**
 * A doorway that is walled up goes.
 * @param {Scenario} scenario
 * @param {Area[]} areas
 * @param {Paint} paint
 */
export function paintCells(scenario, areas, { symbol, spares = '' }) {
  const painted = rewriteCells(scenario, areas, (cell) =>
    spares.includes(drawnAt(scenario, cell)) ? undefined : symbol,
  );
  const walledUp = piecesOf(scenario, 'doorways').filter(
    ([x, y]) => drawnAt(painted, [x, y]) === WALL && drawnAt(scenario, [x, y]) !== WALL,
  );
  return removePieces(painted, 'doorways', walledUp);
}

/**
 * Walls around an area, which keep the exits that they meet. Outdoor ground becomes floor.
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function drawRoom(scenario, area) {
  const floored = rewriteCells(scenario, [area], (cell) =>
    drawnAt(scenario, cell) === OUTDOOR ? FLOOR : undefined,
  );
  return paintCells(floored, outline(area), { symbol: WALL, spares: EXIT });
}

/**
 * @param {Scenario} scenario
 * @param {Cell} start
 * @returns {Area[]} The cells with the same symbol that are joined to it by their sides, with
 *   no thin wall between.
 */
export function regionAt(scenario, start) {
  const { x1: lastX, y1: lastY } = boundsOf(scenario);
  const symbol = drawnAt(scenario, start);
  const taken = new Uint8Array((lastX + 1) * (lastY + 1));
  /** @type {(x: Cells, y: Cells) => boolean} */
  const joins = (x, y) =>
    x >= 0 &&
    x <= lastX &&
    y >= 0 &&
    y <= lastY &&
    !taken[y * (lastX + 1) + x] &&
    drawnAt(scenario, [x, y]) === symbol;
  const thinWalls = new Set(piecesOf(scenario, 'thinWalls').map(pieceKey));
  /** @type {(x: Cells, y: Cells, side: string) => boolean} */
  const isOpen = (x, y, side) => thinWalls.size === 0 || !thinWalls.has(pieceKey([x, y, side]));

  const runs = [];
  const seeds = [start];
  for (let seed = seeds.pop(); seed; seed = seeds.pop()) {
    const [x, y] = seed;
    if (!joins(x, y)) continue;
    let [x0, x1] = [x, x];
    while (joins(x0 - 1, y) && isOpen(x0, y, 'west')) x0--;
    while (joins(x1 + 1, y) && isOpen(x1, y, 'east')) x1++;
    taken.fill(1, y * (lastX + 1) + x0, y * (lastX + 1) + x1 + 1);
    runs.push({ x0, y0: y, x1, y1: y });
    for (const row of [y - 1, y + 1]) {
      let reachedLast = false;
      for (let at = x0; at <= x1; at++) {
        const reached = joins(at, row) && isOpen(at, y, row < y ? 'south' : 'north');
        if (reached && !(reachedLast && isOpen(at, row, 'west'))) seeds.push([at, row]);
        reachedLast = reached;
      }
    }
  }
  return runs;
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {string} symbol
 * @returns {Area[]} The stretches of the area's rows that hold the symbol.
 */
export function runsOf(scenario, { x0, y0, x1, y1 }, symbol) {
  /** @type {Area[]} */
  const runs = [];
  for (let y = y0; y <= y1; y++) {
    for (let x = x0; x <= x1; x++) {
      if (drawnAt(scenario, [x, y]) !== symbol) continue;
      const last = runs.at(-1);
      if (last?.y0 === y && last.x1 === x - 1) last.x1 = x;
      else runs.push({ x0: x, y0: y, x1: x, y1: y });
    }
  }
  return runs;
}
