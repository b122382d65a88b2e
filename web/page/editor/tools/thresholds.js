// The tools that draw and erase thin walls and doorways.

/** @import { Area } from '../../../view/area.js' */
/** @import { Piece } from '../edits/pieces.js' */
/** @import { Input, Tool } from './tool.js' */

import { areaBetween } from '../../../view/area.js';
import { FLOOR, rewriteCells, symbolAt, WALL } from '../edits/cells.js';
import { addPieces, piecesAlong, removePieces, within } from '../edits/pieces.js';
import { overlap, straightened } from '../edits/shapes.js';

/** @type {Tool} A click takes the nearest edge, and a drag the grid line that it began at. */
export function thinWall({ scenario, bounds, strokeMode }, start) {
  return (input) => {
    const { area, side } = edgesBetween(start, input);
    const walls = piecesAlong(area, side)
      .map((piece) => within(piece, bounds))
      .filter((piece) => piece !== undefined);
    const erases = (strokeMode === 'erase') !== input.alt;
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

/** @type {Tool} It opens the wall that it is drawn on. */
export function doorway({ scenario, bounds, strokeMode }, start) {
  return ({ cell, alt }) => {
    const area = overlap(areaBetween(start.cell, straightened(start.cell, cell)), bounds);
    if (!area) return { marks: [], finish: () => ({}) };
    const erases = (strokeMode === 'erase') !== alt;
    const opened = () =>
      rewriteCells(scenario, [area], (at) => (symbolAt(scenario, at) === WALL ? FLOOR : undefined));
    return {
      marks: [
        { style: 'paint', areas: [area], colour: erases ? 'hatch' : 'exit' },
        { style: 'size', area },
      ],
      finish: () => ({
        scenario: erases
          ? removePieces(scenario, 'doorways', piecesAlong(area))
          : addPieces(opened(), 'doorways', piecesAlong(area)),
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
 * @param {Input} start
 * @param {Input} input
 */
function edgesBetween({ point: from }, { point: to }) {
  /** @param {number} at */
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
 * @param {number} from
 * @param {number} to
 */
function cellsBetween(from, to) {
  const [first, last] = [Math.ceil(Math.min(from, to)), Math.floor(Math.max(from, to))];
  return first <= last ? [first, last] : [Math.round(from), Math.round(from)];
}
