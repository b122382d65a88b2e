// The plan of each floor, with the teachers' routes.

/** @import { Cell, Report, RunResult } from '../types.js' */
/** @import { ReportedClass } from './classes.js' */
/** @import { Sheet } from './plan.js' */

import { changesFloor, holds } from '../areas.js';
import { GOAL_KINDS } from '../goal-kinds.js';
import { html } from './markup.js';
import { badge, COLOUR, drawPlan, flightsOn, sheetsOf } from './plan.js';

const TURN = { north: 0, east: 90, south: 180, west: 270 };

/**
 * @param {Report} report
 * @param {ReportedClass[]} classes
 * @param {RunResult['exits']} [exits]
 */
export function routePlans(report, classes, exits = []) {
  const key = [
    'Walls and furniture are grey, and exits green.',
    classes.length > 0 &&
      'A number is a teacher’s start, and the line her route: ● gather, ■ stand guard.',
    report.closures.length > 0 && 'What closes is red; the routes are those at the alarm.',
    report.stairs.length > 0 && 'Arrows point down the stairs.',
    ...report.stairs.map(({ name }, i) => name && `S${i + 1}: ${name}.`),
    ...exits.map(({ name }, i) => `E${i + 1}: ${name}.`),
  ];
  const sheets = sheetsOf(report).map((part) =>
    drawPlan(report, part, (sheet) => drawRoutes(report, sheet, classes, exits)),
  );
  return html`<p class="note">${key.filter(Boolean).join(' ')}</p>${sheets}`;
}

/**
 * The routes, and the marks that the tables refer to.
 * @param {Report} report
 * @param {Sheet} sheet
 * @param {ReportedClass[]} classes
 * @param {{ cell: Cell }[]} exits
 */
function drawRoutes(report, sheet, classes, exits) {
  const { area, unit, at } = sheet;
  const routes = classes.map((group, i) =>
    // Three lanes in a cell, so that neighbouring classes both show in a corridor.
    drawRoute(report, sheet, group, classes.length > 1 ? 0.32 * ((i % 3) - 1) : 0),
  );
  const stairs = flightsOn(report, sheet).map(({ middle, down, number }) => {
    const [x, y] = at(middle);
    return html`${badge(sheet, middle, `S${number}`, COLOUR.wall)}
<path transform="translate(${x} ${y}) rotate(${TURN[down]}) scale(${unit})" d="M-.45 -1.1h.9l-.45 -.6z"/>`;
  });
  const marks = exits.map(({ cell: [x, y] }, i) => {
    if (!holds(area, [x, y])) return html``;
    const dx = Number(x === area[2]) - Number(x === area[0]);
    const dy = dx ? 0 : Number(y === area[3]) - Number(y === area[1]);
    /** @type {Cell} */
    const beside = [x + dx * (0.4 + 1.2 * unit), y + dy * (0.5 + unit)];
    return badge(sheet, beside, `E${i + 1}`, COLOUR.exit);
  });
  const teachers = classes.map(({ legs, number, colour }) => {
    const start = legs[0]?.[0];
    return start && holds(area, start) && badge(sheet, start, `${number}`, colour);
  });
  return html`${routes}${stairs}${marks}${teachers}`;
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 * @param {ReportedClass} group
 * @param {number} shift In cells.
 */
function drawRoute({ stairs }, { area, at, unit }, { legs, goals, colour }, shift) {
  const path = legs.flat().map((cell, i, all) => {
    if (!holds(area, cell)) return '';
    const from = all[i - 1];
    const joined = from && holds(area, from) && !changesFloor(stairs, from, cell);
    return `${joined ? 'L' : 'M'}${at(cell).join(' ')}`;
  });
  const stops = goals.slice(0, legs.length).map(({ kind, cell }) => {
    if (GOAL_KINDS[kind].ends || !cell || !holds(area, cell)) return html``;
    const [x, y] = at(cell);
    const r = unit * 0.42;
    return GOAL_KINDS[kind].childrenDo
      ? html`<rect x="${x - r}" y="${y - r}" width="${2 * r}" height="${2 * r}"/>`
      : html`<circle cx="${x}" cy="${y}" r="${r}"/>`;
  });
  return html`<g transform="translate(${shift} ${shift})" fill="${colour}">
<path d="${path.join('')}" fill="none" stroke="${colour}" stroke-width="${unit / 5}" stroke-linejoin="round"/>${stops}</g>`;
}
