/** @import { Grid } from './grid.js' */

/**
 * A crowd's area is a rectangle, so a start area of any other shape becomes several crowds, which
 * share its people by their floor.
 * @param {Grid} grid
 * @param {number[]} cells Those of the start area that are free floor.
 * @param {number} count
 * @param {string} name
 */
export function crowdsOn(grid, cells, count, name) {
  /** @type {{ area: number[], size: number }[]} */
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
