/** @import { Grid } from '../../lib/index.js' */
/** @import { Cells, Metres } from '../../lib/units.js' */
/** @import { ChartSpec } from './drawing.js' */

import { SYMBOL } from '../../lib/codes.js';
import { toMetres } from '../../lib/units.js';

/** A larger map is drawn in square blocks of cells, each as hot as its hottest. */
const MAX_BLOCKS = 6000;
const MARGIN = { marginLeft: 32, marginRight: 10, marginTop: 24, marginBottom: 34 };

/**
 * For how long each cell is occupied in an average drill.
 * @param {object} map
 * @param {Grid} map.grid
 * @param {ArrayLike<number>} map.heat In steps, as `measures.heat` has it.
 * @param {number} map.stepSeconds
 * @param {Metres} map.cellMetres
 * @param {string} [map.title]
 * @param {number} [map.maxSeconds] The top of the scale, for maps that share one.
 * @returns {ChartSpec}
 */
export function heatMap({
  grid,
  heat,
  stepSeconds,
  cellMetres,
  title = 'Mean heat map',
  maxSeconds,
}) {
  const side = Math.ceil(Math.sqrt(grid.cells.length / MAX_BLOCKS));
  const rows = blocksOf(grid, heat, side).map(({ steps, ...block }) => ({
    ...block,
    seconds: Number((steps * stepSeconds).toPrecision(6)),
  }));
  const hottest = maxSeconds ?? Math.max(...rows.map(({ seconds }) => seconds));
  /** @type {Record<string, (block: { x: Cells, y: Cells }) => Metres>} */
  const corners = {
    x1: ({ x }) => toMetres(x, cellMetres),
    x2: ({ x }) => toMetres(Math.min(x + side, grid.width), cellMetres),
    y1: ({ y }) => toMetres(y, cellMetres),
    y2: ({ y }) => toMetres(Math.min(y + side, grid.height), cellMetres),
  };
  const crisp = { ...corners, shapeRendering: 'crispEdges' };
  return {
    title,
    rows,
    note: side > 1 ? `Each square shows the hottest of ${side} × ${side} cells.` : undefined,
    plot(Plot, { width, faint, ramp }) {
      const across = width - MARGIN.marginLeft - MARGIN.marginRight;
      const pixels = Math.min(across / grid.width, (1.2 * across) / grid.height);
      return {
        ...MARGIN,
        marginRight: width - MARGIN.marginLeft - pixels * grid.width,
        height: Math.ceil(pixels * grid.height) + MARGIN.marginTop + MARGIN.marginBottom,
        x: { label: 'x (m)', domain: [0, toMetres(grid.width, cellMetres)], tickSpacing: 50 },
        y: { label: 'y (m)', domain: [0, toMetres(grid.height, cellMetres)] },
        color: {
          // By the square root, or one teacher standing guard would leave all the queues pale.
          type: 'sqrt',
          domain: [0, hottest || 1],
          range: ramp,
          interpolate: 'rgb',
          label: 'Time occupied (s)',
          legend: true,
        },
        marks: [
          Plot.rect(
            rows.filter(({ wall }) => wall),
            { ...crisp, fill: faint, fillOpacity: 0.6 },
          ),
          Plot.rect(
            rows.filter(({ seconds }) => seconds > 0),
            { ...crisp, fill: 'seconds' },
          ),
        ],
      };
    },
  };
}

/**
 * @param {Grid} grid
 * @param {ArrayLike<number>} heat
 * @param {Cells} side
 */
function blocksOf({ width, height, cells }, heat, side) {
  const blocks = [];
  for (let y = 0; y < height; y += side) {
    for (let x = 0; x < width; x += side) {
      const block = { x, y, wall: false, steps: 0 };
      for (let row = y; row < Math.min(y + side, height); row++) {
        for (let column = x; column < Math.min(x + side, width); column++) {
          block.wall ||= cells[row * width + column] === SYMBOL.wall;
          block.steps = Math.max(block.steps, heat[row * width + column]);
        }
      }
      blocks.push(block);
    }
  }
  return blocks;
}
