// The plan of each floor, with the teachers' routes.

/** @import { Cell, GridWithExits, Report, RunResult } from '../types.js' */
/** @import { Cells } from '../units.js' */
/** @import { ReportedClass } from './classes.js' */
/** @import { Sheet } from './plan.js' */

import { changesFloor, holds } from '../areas.js';
import { cellsAlong, cellsOfRoute } from '../cells.js';
import { exitsOf } from '../exits.js';
import { GOAL_KINDS } from '../goal-kinds.js';
import { isFinished } from '../statistics.js';
import { Badges } from './badges.js';
import { html } from './markup.js';
import { box, COLOUR, drawPlan, flightsOn, sheetsOf } from './plan.js';

const TURN = { north: 0, east: 90, south: 180, west: 270 };

/**
 * @param {Report} report
 * @param {ReportedClass[]} classes
 * @param {RunResult[]} runs
 */
export function routePlans(report, classes, runs) {
  const failure = runs.find((run) => !isFinished(run));
  const inside = failure?.inside?.map(({ cell }) => cell) ?? [];
  const key = [
    'Walls and furniture are grey, and exits (E) green.',
    report.gates.length > 0 && 'Gates (G), where people are counted, are purple.',
    classes.length > 0 && 'A number is a teacher’s start, and the line her route.',
    classes.some(({ legs }) => legs.length > 1) && 'She gathers at ● and stands guard at ■.',
    failure && `A red × is someone left inside, in the drill with seed ${failure.seed}.`,
    report.closures.length > 0 && 'What closes is red; the routes are those at the alarm.',
    report.stairs.length > 0 && 'Arrows point down the stairs (S).',
    ...report.stairs.map(({ name }, i) => name && `S${i + 1}: ${name}.`),
  ];
  const sheets = sheetsOf(report).map((part) =>
    drawPlan(report, part, (sheet) => {
      const routes = classes.map((group, i) =>
        // Three lanes in a cell, so that neighbouring classes both show in a corridor.
        drawRoute(report, sheet, group, classes.length > 1 ? 0.32 * ((i % 3) - 1) : 0),
      );
      return html`${drawGates(report, sheet)}${routes}${drawCrosses(sheet, inside)}${drawBadges(report, sheet, classes, inside)}`;
    }),
  );
  return html`<p class="note">${key.filter(Boolean).join(' ')}</p>${sheets}`;
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 */
function drawGates({ gates }, sheet) {
  const outlines = gates
    .filter(({ from }) => holds(sheet.area, from))
    .map(({ from: [x0, y0], to: [x1, y1] }) =>
      box(sheet, [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)]),
    );
  return html`<path d="${outlines.join('')}" fill="none" stroke="${COLOUR.gate}" stroke-width="${sheet.unit / 7}"/>`;
}

/**
 * @param {Sheet} sheet
 * @param {Cell[]} cells
 */
function drawCrosses({ area, at }, cells) {
  const crosses = cells
    .filter((cell) => holds(area, cell))
    .map((cell) => `M${at(cell).join(' ')}m-.35 -.35l.7 .7m0 -.7l-.7 .7`);
  return html`<path d="${crosses.join('')}" stroke="${COLOUR.closed}" stroke-width=".2"/>`;
}

/**
 * The marks that the tables refer to.
 * @param {Report} report
 * @param {Sheet} sheet
 * @param {ReportedClass[]} classes
 * @param {Cell[]} inside
 */
function drawBadges(report, sheet, classes, inside) {
  const { area, unit, at } = sheet;
  const gateCells = report.gates.map(({ from, to }) => cellsAlong(from, to));
  const routeCells = classes.flatMap(({ legs }) => cellsOfRoute(report.stairs, legs.flat()));
  const badges = new Badges(report, sheet, [...gateCells.flat(), ...routeCells, ...inside]);
  const stairs = flightsOn(report, sheet).map(({ middle, down, number }) => {
    const [x, y] = at(middle);
    return html`${badges.on(middle, `S${number}`, COLOUR.wall)}
<path transform="translate(${x} ${y}) rotate(${TURN[down]}) scale(${unit})" d="M-.45 -1.1h.9l-.45 -.6z"/>`;
  });
  const teachers = classes.map(
    ({ start, number, colour }) => holds(area, start) && badges.on(start, `${number}`, colour),
  );
  /** @type {(cells: Cell[], mark: string, colour: string) => ReturnType<typeof html> | false} */
  const pointOut = (cells, mark, colour) => {
    const middle = cells[cells.length >> 1];
    return holds(area, middle) && badges.beside(middle, mark, colour);
  };
  const exits = exitsOf(/** @type {GridWithExits} */ (report.grid)).map((cells, i) =>
    pointOut(cells, `E${report.exits[i].number}`, COLOUR.exit),
  );
  const gates = gateCells.map((cells, i) => pointOut(cells, `G${i + 1}`, COLOUR.gate));
  return html`${exits}${gates}${stairs}${teachers}`;
}

/**
 * @param {Report} report
 * @param {Sheet} sheet
 * @param {ReportedClass} group
 * @param {Cells} shift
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
