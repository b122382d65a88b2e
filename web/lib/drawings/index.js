// DXF and WKT drawings as scenarios. Import this on first use: it brings two parsers with it.

/** @import { Drawing, Point, Region, Shape } from './drawing.js' */
/** @import { Engine, Options, Scenario } from '../index.js' */

import { formatScenario } from '../scenario-text.js';
import { between, distance, indexWalls, narrowedDoors } from './doors.js';
import { DrawingError, quoted, UNITS } from './drawing.js';
import { readDxf } from './dxf.js';
import { drawingFormat } from './format.js';
import { contains, crosses, Grid } from './grid.js';
import { assignRoles } from './layers.js';
import { crowdsOn } from './start-areas.js';
import { readWkt } from './wkt.js';

export { hasWalkableArea, listLayers } from './layers.js';
export { DrawingError, UNITS };

/** @typedef {Options & { walls?: string[], units?: keyof typeof UNITS }} Choices */

/** Keeps walls at round coordinates off the cells' centres. In cells. */
const NUDGE = 1.37e-6;
const POCKET_SQUARE_METRES = 1;
const PEOPLE_A_SQUARE_METRE = 1;

/**
 * @param {string} text
 * @param {Engine} engine
 * @returns {Drawing}
 * @throws {DrawingError}
 */
export function readDrawing(text, { limits }) {
  const format = drawingFormat(text);
  if (format === 'binary') throw new DrawingError('this is DWG or binary DXF. Save as ASCII DXF.');
  if (text.length > limits.textBytes) {
    throw new DrawingError(`the drawing is over the limit of ${limits.textBytes / 2 ** 20} MB.`);
  }
  return format === 'dxf' ? readDxf(text) : readWkt(text);
}

/**
 * @param {Drawing} drawing
 * @param {Engine} engine
 * @param {Choices} [choices]
 * @returns {{ text: string, notes: string[], isUnfinished: boolean }} The scenario's JSON, and
 *   whether it lacks an exit or people.
 * @throws {DrawingError}
 */
export function convertDrawing(drawing, engine, { walls, units, preset = 'adults', params } = {}) {
  /** @type {string[]} */
  const notes = [];
  const shapesOf = assignRoles(drawing, walls, notes);
  const unit = units ? UNITS[units] : (drawing.unitMetres ?? 1);
  if (!units && !drawing.unitMetres)
    notes.push('The drawing names no unit, so it is read in metres.');
  const usualCell = Number(engine.check('{"map":["AE"]}', { preset }).params?.cellMetres ?? 0.4);
  const cellMetres = Number(params?.cellMetres) > 0 ? Number(params?.cellMetres) : usualCell;

  const [outlines, obstacles] = [shapesOf('floor'), shapesOf('obstacle')];
  const unclosed = outlines.find(({ closed, rings }) => !closed && rings[0].length > 2);
  if (unclosed || (outlines.length > 0 && !outlines.some(isClosed))) {
    const { layer, rings } = unclosed ?? outlines[0];
    throw new DrawingError(`the outline at (${rings[0][0]}) on ${quoted(layer)} is not closed.`);
  }
  const built = [...outlines.filter(isClosed), ...obstacles, ...shapesOf('wall')];
  const marked = [...shapesOf('exit'), ...shapesOf('start')];
  const frame = frameAround([...built, ...marked], unit, cellMetres, engine.limits.cells);
  /** @type {(shape: Shape) => Region} */
  const inCells = ({ rings }) => rings.map((ring) => ring.map(frame.toCells));
  const geometry = {
    floors: outlines.filter(isClosed).map(inCells),
    solids: obstacles.filter(isClosed).map(inCells),
    lines: [...obstacles.filter((s) => !s.closed), ...shapesOf('wall')].flatMap(inCells),
  };
  const grid = new Grid(frame.width, frame.height, geometry);
  const exits = new Set(exitCells(grid, geometry, shapesOf('exit').map(inCells), frame, notes));

  for (const room of grid.rooms()) {
    if (room.some((cell) => exits.has(cell))) continue;
    const area = room.length * cellMetres ** 2;
    if (area < POCKET_SQUARE_METRES) for (const cell of room) grid.floor[cell] = 0;
    else if (exits.size > 0) {
      const place = frame.place(grid.centre(room[0]));
      notes.push(`${area.toFixed(1)} m² of floor at ${place} has no way to an exit.`);
    }
  }
  if (!grid.floor.includes(1)) {
    throw new DrawingError(`no floor is left on a grid of ${cellMetres} m. Are the units right?`);
  }

  const taken = new Set(exits);
  const counts = drawing.labels.filter(({ layer }) => /parameters|distributions/i.test(layer));
  const starts = shapesOf('start').filter(isClosed).map(inCells);
  const crowds = starts.flatMap((region, i) => {
    const cells = [...grid.cellsIn(region)].filter((cell) => grid.floor[cell] && !taken.has(cell));
    for (const cell of cells) taken.add(cell);
    const where = `The start area at ${frame.place(region[0][0])}`;
    if (cells.length === 0) notes.push(`${where} has no free floor, and is left out.`);
    if (cells.length === 0) return [];
    grid.spend(counts.length * region[0].length);
    const given = counts
      .filter(({ at }) => contains(region, frame.toCells(at)))
      .map(({ text }) => text.match(/number\s*=\s*(\d+)/i)?.[1])
      .find(Boolean);
    const filled = Math.max(1, Math.round(cells.length * cellMetres ** 2 * PEOPLE_A_SQUARE_METRE));
    if (!given) notes.push(`${where} has no count. It gets ${filled}, one person a square metre.`);
    return crowdsOn(grid, cells, given ? Number(given) : filled, `start${i + 1}`);
  });

  if (exits.size === 0) notes.unshift('The plan has no exit yet. Draw one, as an E on the map.');
  if (crowds.length === 0) notes.unshift('The plan has no people yet. Add a crowd.');
  if (shapesOf('route').length > 0) {
    notes.push('Waypoints and journeys are left out: people choose their own exit.');
  }
  const { doors, isComplete } = narrowedDoors(grid, geometry, cellMetres);
  for (const { at, drawn, left } of doors) {
    const door = `the door of ${drawn.toFixed(2)} m at ${frame.place(at)}`;
    notes.push(
      left ? `The grid narrows ${door} to ${left.toFixed(2)} m.` : `The grid closes ${door}.`,
    );
  }
  if (!isComplete) notes.push('The drawing has too much detail for every door to be checked.');

  const scenario = {
    version: 1,
    preset,
    params: cellMetres === usualCell ? undefined : { cellMetres },
    ...mapOf(grid, exits),
    crowds: crowds.length > 0 ? crowds : undefined,
  };
  const text = formatScenario(/** @type {Scenario} */ (scenario));
  return { text, notes, isUnfinished: exits.size === 0 || crowds.length === 0 };
}

/** @param {Shape} shape */
const isClosed = (shape) => shape.closed;

/**
 * The grid's size and position, with a cell to spare on every side.
 * @param {Shape[]} shapes
 * @param {number} unit In metres.
 * @param {number} cellMetres
 * @param {number} mostCells
 */
function frameAround(shapes, unit, cellMetres, mostCells) {
  const points = shapes.flatMap(({ rings }) => rings.flat());
  if (!points.every(([x, y]) => Math.abs(x) < 1e12 && Math.abs(y) < 1e12)) {
    throw new DrawingError('a shape has a coordinate that is missing or out of range.');
  }
  const low = [0, 1].map((axis) => points.reduce((m, p) => Math.min(m, p[axis]), Infinity));
  const size = [0, 1].map((axis) => points.reduce((m, p) => Math.max(m, p[axis] - low[axis]), 0));
  const scale = unit / cellMetres;
  const [width, height] = size.map((length) => Math.ceil(length * scale - NUDGE) + 2);
  if (width * height > mostCells) {
    throw new DrawingError(
      `the plan is ${size.map((length) => Math.round(length * unit)).join(' by ')} m, which is ` +
        `over the limit of ${mostCells / 1e6} million cells. Are the units right?`,
    );
  }
  return {
    width,
    height,
    /** @type {(point: Point) => Point} */
    toCells: ([x, y]) => [(x - low[0]) * scale + 0.5 + NUDGE, (y - low[1]) * scale + 0.5 + NUDGE],
    /** @param {Point} at In cells. */
    place(at) {
      const drawn = at.map((v, axis) => Number(((v - 0.5) / scale + low[axis]).toFixed(2)));
      return `(${drawn.join(', ')}), cell (${at.map(Math.round).join(', ')})`;
    },
  };
}

/**
 * An exit too thin to hold a centre takes the cells along it, on its own side of every wall.
 * @param {Grid} grid
 * @param {import('./grid.js').Geometry} geometry
 * @param {Region[]} regions
 * @param {{ place: (at: Point) => string }} frame
 * @param {string[]} notes To add to.
 */
function exitCells(grid, { floors, solids, lines }, regions, frame, notes) {
  /** @type {ReturnType<typeof indexWalls> | undefined} */
  let wallsNear;
  return regions.flatMap((region) => {
    const [ring] = region;
    const isArea = `${ring[0]}` === `${ring.at(-1)}`;
    const cells = isArea ? [...grid.cellsIn(region)].filter((cell) => grid.floor[cell]) : [];
    if (cells.length > 0) return cells;
    wallsNear ??= indexWalls([...floors.flat(), ...solids.flat(), ...lines], 4, grid.spend);
    for (let i = 1; i < ring.length; i++) {
      const steps = Math.ceil(2 * distance(ring[i - 1], ring[i]));
      for (let step = 0.5; step < steps; step++) {
        const at = between(ring[i - 1], ring[i], step / steps);
        const walls = wallsNear(at);
        grid.spend(10 + walls.length);
        const around = [0, 1, grid.width, grid.width + 1]
          .map((offset) => grid.linkAt(0, Math.floor(at[1]), at[0]) + offset)
          .sort((a, b) => distance(grid.centre(a), at) - distance(grid.centre(b), at));
        const cell = around.find((near) => {
          const centre = grid.centre(near);
          const from = between(at, centre, 1e-3);
          return grid.floor[near] && !walls.some(([p, q]) => crosses(from, centre, p, q));
        });
        if (cell !== undefined) cells.push(cell);
      }
    }
    if (cells.length === 0) notes.push(`The exit at ${frame.place(ring[0])} touches no floor.`);
    return cells;
  });
}

/**
 * @param {Grid} grid
 * @param {Set<number>} exits
 */
function mapOf(grid, exits) {
  const map = [];
  const thinWalls = [];
  for (let y = 0; y < grid.height; y++) {
    const row = [];
    for (let x = 0, cell = y * grid.width; x < grid.width; x++, cell++) {
      row.push(!grid.floor[cell] ? '#' : exits.has(cell) ? 'E' : '.');
      if (grid.parted[0][cell] && grid.isInner(0, cell)) thinWalls.push([x, y, 'east']);
      if (grid.parted[1][cell] && grid.isInner(1, cell)) thinWalls.push([x, y, 'north']);
    }
    map.push(row.join(''));
  }
  return { map: map.reverse(), thinWalls: thinWalls.length > 0 ? thinWalls : undefined };
}
