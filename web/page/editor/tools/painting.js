// The tools that change cells.

/** @import { Cell } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { Preview, ToolContext, Tool } from './tool.js' */

import { areaBetween } from '../../../view/area.js';
import { drawRoom, FLOOR, paintCells, regionAt } from '../edits/cells.js';
import { piecesAlong, removePieces } from '../edits/pieces.js';
import { line as lineBetween, nearestCell, outline, straightened } from '../edits/shapes.js';
import { edgesCrossed } from './thin-walls-and-doors.js';

/** @type {Tool} */
export function pencil(context, start) {
  const extend = strokeFrom(start.cell);
  return ({ cell }) => painting(context, extend(cell));
}

/** @type {Tool} It takes the doorways that it passes and the thin walls that it crosses too. */
export function eraser({ scenario }, start) {
  const extend = strokeFrom(start.cell);
  return ({ cell }) => {
    const areas = extend(cell);
    return {
      marks: [{ style: 'paint', areas, colour: 'hatch' }],
      finish() {
        const floored = paintCells(scenario, areas, { symbol: FLOOR });
        const opened = removePieces(floored, 'thinWalls', edgesCrossed(areas));
        const cells = areas.flatMap((area) => piecesAlong(area));
        return { scenario: removePieces(opened, 'doorways', cells) };
      },
    };
  };
}

/** @type {Tool} */
export function line(context, start) {
  return ({ cell, shift }) => {
    const end = shift ? straightened(start.cell, cell) : cell;
    return measured(painting(context, lineBetween(start.cell, end)), areaBetween(start.cell, end));
  };
}

/** @type {Tool} */
export function block(context, start) {
  return ({ cell }) => {
    const area = areaBetween(start.cell, cell);
    return measured(painting(context, [area]), area);
  };
}

/** @type {Tool} */
export function fill(context) {
  const { scenario, brush } = context;
  return ({ cell }) => ({
    ...painting(context, [areaBetween(cell)]),
    finish: () => ({ scenario: paintCells(scenario, regionAt(scenario, cell), brush) }),
  });
}

/** @type {Tool} */
export function room({ scenario, bounds }, start) {
  return ({ cell, hasMoved }) => {
    // Held within the map, so that a room drawn past the edge still has four walls.
    const area = areaBetween(nearestCell(bounds, start.cell), nearestCell(bounds, cell));
    /** @type {Preview} */
    const preview = {
      marks: [{ style: 'paint', areas: outline(area), colour: 'wall' }],
      finish: () => (hasMoved ? { scenario: drawRoom(scenario, area) } : {}),
    };
    return measured(preview, area);
  };
}

/**
 * @param {Cell} start
 * @returns {(cell: Cell) => Area[]} Takes the stroke on to a cell, and gives all of it.
 */
function strokeFrom(start) {
  const stroke = [areaBetween(start)];
  let last = start;
  return (cell) => {
    stroke.push(...lineBetween(last, cell).slice(1));
    last = cell;
    return stroke;
  };
}

/**
 * @param {ToolContext} context
 * @param {Area[]} areas
 * @returns {Preview}
 */
function painting({ scenario, brush }, areas) {
  return {
    marks: [{ style: 'paint', areas, colour: brush.colour }],
    finish: () => ({ scenario: paintCells(scenario, areas, brush) }),
  };
}

/**
 * @param {Preview} preview
 * @param {Area} area
 * @returns {Preview}
 */
function measured(preview, area) {
  return { ...preview, marks: [...preview.marks, { style: 'size', area }] };
}
