// The tools for thin walls, doors and doorways.

/** @import { Cells } from '../../../lib/units.js' */
/** @import { Area } from '../../../view/area.js' */
/** @import { Piece } from '../edits/pieces.js' */
/** @import { PointerInput, Tool } from './tool.js' */

import { areaBetween, contains } from '../../../view/area.js';
import { drawnAt, WALL } from '../edits/cells.js';
import { gapBetween, nextAlongWall, openWalls } from '../edits/doors.js';
import { addPieces, piecesAlong, removePieces, within } from '../edits/pieces.js';
import { overlap, straightened } from '../edits/shapes.js';

/** @type {Tool} A click takes the nearest edge, and a drag the grid line that it began at. */
export function thinWall({ scenario, report, bounds, strokeMode }, start) {
  return (input) => {
    const { area, side } = edgesBetween(start, input);
    const walls = piecesAlong(area, side)
      .map((piece) => within(piece, bounds))
      .filter((piece) => piece !== undefined);
    const erases = !report.features.includes('thinWalls') || (strokeMode === 'erase') !== input.alt;
    return {
      marks: [
        { style: 'thinWalls', walls, erases },
        { style: 'size', area },
      ],
      finish: () => ({
        scenario: (erases ? removePieces : addPieces)(scenario, 'thinWalls', walls),
      }),
    };
  };
}

/** @type {Tool} A click opens two cells of a wall, thick or thin, and a drag as many as it passes. */
export function door({ scenario, bounds }, start) {
  const isThick = drawnAt(scenario, start.cell) === WALL;
  return ({ cell, point, hasMoved }) => {
    if (!contains(bounds, start.cell)) return { marks: [], finish: () => ({}) };
    const edges = edgesBetween(start, { point });
    const [x, y] = start.cell;
    let end = straightened(start.cell, cell);
    if (!hasMoved && isThick) end = nextAlongWall(scenario, start.cell);
    else if (!hasMoved) end = edges.side === 'north' ? [x + 1, y] : [x, y + 1];
    const area = gapBetween(scenario, start.cell, end);
    const { x0, y0 } = edges.area;
    const along = edges.side === 'north' ? { ...area, y0, y1: y0 } : { ...area, x0, x1: x0 };
    return {
      marks: [
        { style: 'paint', areas: [area], colour: 'hatch' },
        { style: 'size', area },
      ],
      finish: () => ({
        scenario: removePieces(
          openWalls(scenario, area),
          'thinWalls',
          piecesAlong(along, edges.side),
        ),
      }),
    };
  };
}

/** @type {Tool} It opens the wall that it is drawn on. */
export function doorway({ scenario, report, bounds, strokeMode }, start) {
  return ({ cell, alt }) => {
    const area = overlap(areaBetween(start.cell, straightened(start.cell, cell)), bounds);
    if (!area) return { marks: [], finish: () => ({}) };
    const erases = !report.features.includes('doorways') || (strokeMode === 'erase') !== alt;
    return {
      marks: [
        { style: 'paint', areas: [area], colour: erases ? 'hatch' : 'exit' },
        { style: 'size', area },
      ],
      finish: () => ({
        scenario: erases
          ? removePieces(scenario, 'doorways', piecesAlong(area))
          : addPieces(openWalls(scenario, area), 'doorways', piecesAlong(area)),
      }),
    };
  };
}

/**
 * @param {Area[]} stroke A cell each, in the order in which they were passed.
 * @returns {Piece[]} The edges between each cell and the next.
 */
export function edgesCrossed(stroke) {
  return stroke.slice(1).flatMap(({ x0: x, y0: y }, index) => {
    const { x0: lastX, y0: lastY } = stroke[index];
    /** @type {Piece[]} */
    const edges = [];
    if (x !== lastX) edges.push([Math.min(x, lastX), lastY, 'east']);
    if (y !== lastY) edges.push([x, Math.min(y, lastY), 'north']);
    return edges;
  });
}

/**
 * @param {PointerInput} start
 * @param {Pick<PointerInput, 'point'>} input
 */
function edgesBetween({ point: from }, { point: to }) {
  /** @param {Cells} at */
  const offCentre = (at) => Math.abs(at - Math.round(at));
  const [across, along] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const isLevel =
    Math.max(across, along) < 0.5 ? offCentre(from.y) >= offCentre(from.x) : across >= along;
  const [first, last] = isLevel ? cellsBetween(from.x, to.x) : cellsBetween(from.y, to.y);
  const line = Math.floor(isLevel ? from.y : from.x);
  return isLevel
    ? { area: areaBetween([first, line], [last, line]), side: 'north' }
    : { area: areaBetween([line, first], [line, last]), side: 'east' };
}

/**
 * Those whose middles lie between two points, so that a drag from corner to corner ends there.
 * @param {Cells} from
 * @param {Cells} to
 */
function cellsBetween(from, to) {
  const [first, last] = [Math.ceil(Math.min(from, to)), Math.floor(Math.max(from, to))];
  return first <= last ? [first, last] : [Math.round(from), Math.round(from)];
}
