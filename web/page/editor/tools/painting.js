// The tools that change cells.

/** @import { Area } from '../../../view/camera.js' */
/** @import { Draft, Situation, Tool } from './tool.js' */

import { areaBetween } from '../../../view/camera.js';
import { drawRoom, FLOOR, paintCells, regionAt } from '../edits/cells.js';
import { line as lineBetween, nearestCell, outline, straightened } from '../edits/shapes.js';

/** @type {Tool} */
export function pencil(situation, start) {
  const stroke = [areaBetween(start.cell)];
  let last = start.cell;
  return ({ cell }) => {
    stroke.push(...lineBetween(last, cell).slice(1));
    last = cell;
    return painting(situation, stroke);
  };
}

/** @type {Tool} */
export function eraser(situation, start) {
  return pencil({ ...situation, brush: { label: '', symbol: FLOOR, colour: 'hatch' } }, start);
}

/** @type {Tool} */
export function line(situation, start) {
  return ({ cell, shift }) => {
    const end = shift ? straightened(start.cell, cell) : cell;
    return measured(
      painting(situation, lineBetween(start.cell, end)),
      areaBetween(start.cell, end),
    );
  };
}

/** @type {Tool} */
export function block(situation, start) {
  return ({ cell }) => {
    const area = areaBetween(start.cell, cell);
    return measured(painting(situation, [area]), area);
  };
}

/** @type {Tool} */
export function fill(situation) {
  const { scenario, brush } = situation;
  return ({ cell }) => ({
    ...painting(situation, [areaBetween(cell)]),
    finish: () => ({ scenario: paintCells(scenario, regionAt(scenario, cell), brush) }),
  });
}

/** @type {Tool} */
export function room({ scenario, bounds }, start) {
  return ({ cell, hasMoved }) => {
    // Held within the map, so that a room drawn past the edge still has four walls.
    const area = areaBetween(nearestCell(bounds, start.cell), nearestCell(bounds, cell));
    /** @type {Draft} */
    const draft = {
      marks: [{ style: 'paint', areas: outline(area), colour: 'wall' }],
      finish: () => (hasMoved ? { scenario: drawRoom(scenario, area) } : {}),
    };
    return measured(draft, area);
  };
}

/**
 * @param {Situation} situation
 * @param {Area[]} areas
 * @returns {Draft}
 */
function painting({ scenario, brush }, areas) {
  return {
    marks: [{ style: 'paint', areas, colour: brush.colour }],
    finish: () => ({ scenario: paintCells(scenario, areas, brush) }),
  };
}

/**
 * @param {Draft} draft
 * @param {Area} area
 * @returns {Draft}
 */
function measured(draft, area) {
  return { ...draft, marks: [...draft.marks, { style: 'size', area }] };
}
