// Converts a drawing's shapes to cells, and rasterises them.

/** @import { Metres } from '../units.js' */
/** @import { DrawnPoint, Shape } from './drawing.js' */
/** @import { Geometry, Point, Region } from './geometry.js' */
/** @import { Role } from './layers.js' */

import { DrawingError, quoted } from './drawing.js';
import { Grid } from './grid.js';

/**
 * @typedef {object} Raster
 * @property {Grid} grid
 * @property {Geometry} geometry
 * @property {Region[]} exits
 * @property {Region[]} starts
 * @property {ReturnType<typeof frameAround>} frame
 * @property {string[]} notes For the user, to add to.
 */

/** @typedef {{ unitMetres: Metres, cellMetres: Metres, maxCells: number }} Scale */

/** Keeps walls at round coordinates off the cells' centres. In cells. */
const NUDGE = 1.37e-6;

/** @param {Shape} shape */
const isClosed = (shape) => shape.closed;

/**
 * @param {(role: Role) => Shape[]} shapesOf
 * @param {Scale} scale
 * @param {string[]} notes
 * @returns {Raster}
 */
export function rasterise(shapesOf, scale, notes) {
  const [outlines, obstacles, walls] = [shapesOf('floor'), shapesOf('obstacle'), shapesOf('wall')];
  const [exits, starts] = [shapesOf('exit'), shapesOf('start')];
  const floors = outlines.filter(isClosed);
  const unclosed = outlines.find(({ closed, rings }) => !closed && rings[0].length > 2);
  if (unclosed || (outlines.length > 0 && floors.length === 0)) {
    const { layer, rings } = unclosed ?? outlines[0];
    throw new DrawingError(`the outline at (${rings[0][0]}) on ${quoted(layer)} is not closed.`);
  }
  const frame = frameAround([...floors, ...obstacles, ...walls, ...exits, ...starts], scale);
  /** @type {(shape: Shape) => Region} */
  const inCells = ({ rings }) => rings.map((ring) => ring.map(frame.toCells));
  const geometry = {
    floors: floors.map(inCells),
    solids: obstacles.filter(isClosed).map(inCells),
    lines: [...obstacles.filter(({ closed }) => !closed), ...walls].flatMap(inCells),
  };
  return {
    grid: new Grid(frame.width, frame.height, geometry),
    geometry,
    exits: exits.map(inCells),
    starts: starts.filter(isClosed).map(inCells),
    frame,
    notes,
  };
}

/**
 * The grid's size and position, with a cell to spare on every side.
 * @param {Shape[]} shapes
 * @param {Scale} scale
 */
function frameAround(shapes, { unitMetres, cellMetres, maxCells }) {
  const points = shapes.flatMap(({ rings }) => rings.flat());
  if (!points.every(([x, y]) => Math.abs(x) < 1e12 && Math.abs(y) < 1e12)) {
    throw new DrawingError('a shape has a coordinate that is missing or out of range.');
  }
  const low = [0, 1].map((axis) => points.reduce((m, p) => Math.min(m, p[axis]), Infinity));
  const size = [0, 1].map((axis) => points.reduce((m, p) => Math.max(m, p[axis] - low[axis]), 0));
  const scale = unitMetres / cellMetres;
  const [width, height] = size.map((length) => Math.ceil(length * scale - NUDGE) + 2);
  if (width * height > maxCells) {
    throw new DrawingError(
      `the plan is ${size.map((length) => Math.round(length * unitMetres)).join(' by ')} m, which is ` +
        `over the limit of ${maxCells / 1e6} million cells. Are the units right?`,
    );
  }
  return {
    width,
    height,
    cellMetres,
    /** @type {(point: DrawnPoint) => Point} */
    toCells: ([x, y]) => [(x - low[0]) * scale + 0.5 + NUDGE, (y - low[1]) * scale + 0.5 + NUDGE],
    /** @param {Point} at */
    place(at) {
      const drawn = at.map((v, axis) => Number(((v - 0.5) / scale + low[axis]).toFixed(2)));
      return `(${drawn.join(', ')}), cell (${at.map(Math.round).join(', ')})`;
    },
  };
}
