// The crowds that stand on a drawing's start areas.

/** @import { Corners } from '../types.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Grid } from './grid.js' */
/** @import { Raster } from './rasterise.js' */

import { contains } from './geometry.js';

const PEOPLE_A_SQUARE_METRE = 1;

/**
 * @param {Raster} raster
 * @param {Drawing['labels']} labels One within an area may give its count.
 * @param {Set<number>} exits
 */
export function startCrowds({ grid, starts, frame, notes }, labels, exits) {
  const taken = new Set(exits);
  const counts = labels.filter(({ layer }) => /parameters|distributions/i.test(layer));
  return starts.flatMap((region, i) => {
    const cells = [...grid.cellsIn(region)].filter((cell) => grid.floor[cell] && !taken.has(cell));
    for (const cell of cells) taken.add(cell);
    const where = `The start area at ${frame.place(region[0][0])}`;
    if (cells.length === 0) {
      notes.push(`${where} has no free floor, and is left out.`);
      return [];
    }
    grid.spend(counts.length * region[0].length);
    const given = counts
      .filter(({ at }) => contains(region, frame.toCells(at)))
      .map(({ text }) => text.match(/number\s*=\s*(\d+)/i)?.[1])
      .find(Boolean);
    const squareMetres = cells.length * frame.cellMetres ** 2;
    const filled = Math.max(1, Math.round(squareMetres * PEOPLE_A_SQUARE_METRE));
    if (!given) notes.push(`${where} has no count. It gets ${filled}, one person a square metre.`);
    return crowdsOn(grid, cells, given ? Number(given) : filled, `start${i + 1}`);
  });
}

/**
 * A crowd's area is a rectangle, so a start area of any other shape becomes several crowds, which
 * share its people by their floor.
 * @param {Grid} grid
 * @param {number[]} cells Those of the start area that are free floor.
 * @param {number} count
 * @param {string} name
 */
function crowdsOn(grid, cells, count, name) {
  /** @type {{ area: Corners, size: number }[]} */
  const boxes = [];
  /** @type {Map<string, typeof boxes[0]>} */
  const latest = new Map();
  const sorted = Int32Array.from(cells).sort();
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[last] + 1 && sorted[last + 1] % grid.width > 0) last++;
    const [[left, y], [right]] = [grid.centre(sorted[first]), grid.centre(sorted[last])];
    let box = latest.get(`${left} ${right}`);
    if (box?.area[3] !== y - 1) {
      box = { area: [left, y, right, y], size: 0 };
      boxes.push(box);
      latest.set(`${left} ${right}`, box);
    }
    box.area[3] = y;
    box.size += right - left + 1;
  }
  let covered = 0;
  const placed = () => Math.round((count * covered) / cells.length);
  return boxes
    .sort((a, b) => b.size - a.size)
    .map(({ area, size }) => {
      const before = placed();
      covered += size;
      return { count: placed() - before, area };
    })
    .filter((crowd) => crowd.count > 0)
    .map((crowd, i) => ({ name: i === 0 ? name : `${name}_${i + 1}`, ...crowd }));
}
