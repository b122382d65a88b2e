// DXF and WKT drawings as scenarios. Import this on first use: it brings two parsers with it.

/** @import { Drawing } from './drawing.js' */
/** @import { Grid } from './grid.js' */
/** @import { Engine, Options, Scenario } from '../index.js' */

import { formatScenario } from '../scenario-text.js';
import { cellMetresOf } from '../units.js';
import { noteDoors } from './doors.js';
import { DrawingError, UNITS } from './drawing.js';
import { readDxf } from './dxf.js';
import { exitCells, fillPockets } from './exits.js';
import { drawingFormat } from './format.js';
import { assignRoles } from './layers.js';
import { rasterise } from './rasterise.js';
import { startCrowds } from './start-areas.js';
import { readWkt } from './wkt.js';

export { hasWalkableArea, listLayers } from './layers.js';
export { DrawingError, UNITS };

/** @typedef {Options & { walls?: string[], units?: keyof typeof UNITS }} Choices */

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
  const unitMetres = units ? UNITS[units] : drawing.unitMetres;
  if (!unitMetres) notes.push('The drawing names no unit, so it is read in metres.');
  const defaultCellMetres = cellMetresOf(engine.check('{"map":["AE"]}', { preset }));
  const cellMetres =
    Number(params?.cellMetres) > 0 ? Number(params?.cellMetres) : defaultCellMetres;
  const scale = { unitMetres: unitMetres ?? 1, cellMetres, maxCells: engine.limits.cells };

  const raster = rasterise(shapesOf, scale, notes);
  const exits = new Set(exitCells(raster));
  fillPockets(raster, exits);
  if (!raster.grid.floor.includes(1)) {
    throw new DrawingError(`no floor is left on a grid of ${cellMetres} m. Are the units right?`);
  }
  const crowds = startCrowds(raster, drawing.labels, exits);

  if (exits.size === 0) notes.unshift('The plan has no exit yet. Draw one, as an E on the map.');
  if (crowds.length === 0) notes.unshift('The plan has no people yet. Add a crowd.');
  if (shapesOf('route').length > 0) {
    notes.push('Waypoints and journeys are left out: people choose their own exit.');
  }
  noteDoors(raster);

  const scenario = {
    version: 1,
    preset,
    params: cellMetres === defaultCellMetres ? undefined : { cellMetres },
    ...mapOf(raster.grid, exits),
    crowds: crowds.length > 0 ? crowds : undefined,
  };
  const text = formatScenario(/** @type {Scenario} */ (scenario));
  return { text, notes, isUnfinished: exits.size === 0 || crowds.length === 0 };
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
      if (grid.thinWalls[0][cell] && grid.isInner(0, cell)) thinWalls.push([x, y, 'east']);
      if (grid.thinWalls[1][cell] && grid.isInner(1, cell)) thinWalls.push([x, y, 'north']);
    }
    map.push(row.join(''));
  }
  return { map: map.reverse(), thinWalls: thinWalls.length > 0 ? thinWalls : undefined };
}
