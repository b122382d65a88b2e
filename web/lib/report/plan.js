// The building as SVG. One unit is a cell, and y runs down from the map's top.

/** @import { Cell, Corners, Grid, Report, Compass } from '../types.js' */
/** @import { Cells, Length } from '../units.js' */
/** @import { Markup } from './markup.js' */

import { halvesOf, holds } from '../areas.js';
import { cellAtIndex } from '../cells.js';
import { SYMBOL } from '../codes.js';
import { cellMetresOf, toCells, toMetres } from '../units.js';
import { roundStep } from './histogram.js';
import { html } from './markup.js';

/** @typedef {[x: Length<'sheet'>, y: Length<'sheet'>]} SheetPoint In the SVG's coordinates. */

/**
 * @typedef {object} Sheet
 * @property {Corners} area The part of the map that it shows.
 * @property {Cells} unit The size of text.
 * @property {(cell: Cell) => SheetPoint} at Where a cell's centre is drawn.
 * @property {Corners[]} labelBoxes Where the floors' names stand.
 */

/** The most room that a drawing gets on paper, and the size of its text. */
const MILLIMETRES = { width: 178, height: 108, tall: 205, text: 2.9 };
/** The room for badges round a drawing, in sizes of text. */
export const MARGIN = 2.8;
export const COLOUR = { wall: '#69717b', exit: '#13803c', gate: '#a8487f', closed: '#b3261e' };
const EDGE = { north: 'm-.5 -.5h1', east: 'm.5 -.5v1', south: 'm-.5 .5h1', west: 'm-.5 -.5v1' };

/**
 * @param {Report} report
 * @returns {{ name: string, area: Corners }[]} Each floor or, if they leave out an exit or some
 *   of the inside, the whole map.
 */
export function sheetsOf(report) {
  const grid = /** @type {Grid} */ (report.grid);
  const covered = grid.cells.every(
    (symbol, i) =>
      symbol === SYMBOL.wall ||
      symbol === SYMBOL.outdoor ||
      report.floors.some(({ area }) => holds(area, cellAtIndex(grid, i))),
  );
  return covered ? report.floors : [{ name: '', area: wholeMap(report) }];
}

/**
 * @param {Report} report
 * @returns {Corners}
 */
export function wholeMap(report) {
  const { width, height } = /** @type {Grid} */ (report.grid);
  return [0, 0, width - 1, height - 1];
}

/**
 * @param {Report} report
 * @param {{ name: string, area: Corners }} part
 * @param {(sheet: Sheet) => Markup} overlay
 */
export function drawPlan(report, { name, area }, overlay) {
  const [x0, y0, x1, y1] = area;
  const [width, height] = [x1 - x0 + 1, y1 - y0 + 1];
  const { text } = MILLIMETRES;
  const scale = Math.min(
    (MILLIMETRES.width - 2 * MARGIN * text) / width,
    ((height > 1.5 * width ? MILLIMETRES.tall : MILLIMETRES.height) - 6 * text) / height,
    6,
  );
  const unit = text / scale;
  /** @type {Sheet} */
  const sheet = { area, unit, at: ([x, y]) => [x - x0 + 0.5, y1 - y + 0.5], labelBoxes: [] };
  const across = Math.max(width + 2 * MARGIN * unit, 16 * unit);
  const cellMetres = cellMetresOf(report);
  const metres = roundStep(toMetres(width, cellMetres) / 10);
  const bar = toCells(metres, cellMetres);
  const floors = report.floors
    .filter((floor) => !name && floor.name)
    .map(({ name, area }) => label(sheet, [area[0] - 0.5, area[3] + 0.5 + unit], name));
  const thinWalls = report.thinWalls
    .filter(([x, y]) => holds(area, [x, y]))
    .map(([x, y, side]) => `M${sheet.at([x, y]).join(' ')}${EDGE[side]}`);
  const closures = report.closures.flatMap(({ area: closed, cell }) => {
    /** @type {Corners | null} */
    const corners = closed ?? (cell && [...cell, ...cell]);
    if (!corners || !holds(area, [corners[0], corners[1]])) return [];
    return html`<path d="${box(sheet, corners)}" fill="${COLOUR.closed}" fill-opacity=".25" stroke="${COLOUR.closed}" stroke-width="${unit / 6}"/>`;
  });
  return html`<figure>${name && html`<figcaption>${name}</figcaption>`}
<svg viewBox="${-MARGIN * unit} ${-MARGIN * unit} ${across} ${height + (MARGIN + 3.2) * unit}" style="width:${across * scale}mm" font-size="${unit}" role="img" aria-label="Plan: ${name || 'the building'}">
<path d="${cellsPath(report, sheet, SYMBOL.outdoor)}" fill="#f1f5ee"/>${drawStairs(report, sheet)}
<path d="${cellsPath(report, sheet, SYMBOL.wall)}" fill="${COLOUR.wall}"/>
<path d="${cellsPath(report, sheet, SYMBOL.exit)}" fill="${COLOUR.exit}"/>
<path d="${thinWalls.join('')}" stroke="#333" stroke-width=".2"/>${closures}${floors}${overlay(sheet)}
<path d="M0 ${height + 2.2 * unit}v${unit / 2}h${bar}v${-unit / 2}" fill="none" stroke="#111" stroke-width="${unit / 10}"/>
<text x="${bar + unit / 2}" y="${height + 2.8 * unit}">${metres} m</text></svg></figure>`;
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 * @param {number} symbol
 */
function cellsPath(report, { area: [x0, y0, x1, y1] }, symbol) {
  const { width, cells } = /** @type {Grid} */ (report.grid);
  let path = '';
  for (let y = y0; y <= y1; y++) {
    for (let x = x0; x <= x1; x++) {
      const start = x;
      while (x <= x1 && cells[y * width + x] === symbol) x++;
      if (x > start) path += `M${start - x0} ${y1 - y}h${x - start}v1h${start - x}z`;
    }
  }
  return path;
}

/**
 * @param {Sheet} sheet
 * @param {Corners} corners
 */
export function box({ at }, [x0, y0, x1, y1]) {
  const [x, y] = at([x0, y1]);
  return `M${x - 0.5} ${y - 0.5}h${x1 - x0 + 1}v${y1 - y0 + 1}h${x0 - x1 - 1}z`;
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 * @returns {{ area: Corners, middle: Cell, down: Compass, number: number }[]}
 */
export function flightsOn({ stairs }, sheet) {
  return stairs.flatMap((stair, i) =>
    halvesOf(stair).flatMap((part) => {
      /** @type {Cell} */
      const middle = [(part[0] + part[2]) / 2, (part[1] + part[3]) / 2];
      return holds(sheet.area, middle)
        ? [{ area: part, middle, down: stair.down, number: i + 1 }]
        : [];
    }),
  );
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 */
function drawStairs(report, sheet) {
  return flightsOn(report, sheet).map(({ area: [x0, y0, x1, y1], down }) => {
    const upright = down === 'north' || down === 'south';
    const treads = Array.from({ length: upright ? y1 - y0 + 1 : x1 - x0 + 1 }, (_, i) =>
      box(sheet, upright ? [x0, y0 + i, x1, y0 + i] : [x0 + i, y0, x0 + i, y1]),
    );
    return html`<path d="${treads.join('')}" fill="#e9ecf0" stroke="#98a0aa" stroke-width=".08"/>`;
  });
}

/**
 * @param {Sheet} sheet
 * @param {Cell} cell
 * @param {string} text
 */
function label({ at, unit, labelBoxes }, cell, text) {
  labelBoxes.push([
    cell[0],
    cell[1] - unit / 2,
    cell[0] + 0.6 * unit * text.length,
    cell[1] + unit / 2,
  ]);
  const [x, y] = at(cell);
  return html`<text x="${x}" y="${y}" dy=".35em" font-weight="bold">${text}</text>`;
}
