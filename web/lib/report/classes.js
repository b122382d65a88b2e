// Who the classes are, and what their teachers do.

/** @import { Simulation } from '../simulation.js' */
/** @import { Cell, Distribution, Goal, ParamValue, Report } from '../types.js' */

import { instruct } from '../results/instructions.js';
import { counted, formatSetting } from '../wording.js';
import { html, table } from './markup.js';

/**
 * @typedef {{ number: number, name: string, colour: string, children: number, goals: Goal[],
 *   legs: Cell[][], delay: ParamValue | Distribution }} ReportedClass
 */

const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#b8860b', '#6a51a3'];
/** Anything else, such as `url(…)`, could make the file fetch something. */
const PLAIN_COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|hwb|(ok)?l(ab|ch))a?\([\w\s.,%/+-]*\))$/i;

/**
 * @param {Simulation} sim At its start.
 * @returns {ReportedClass[]}
 */
export function listClasses(sim) {
  const routes = sim.routes();
  return sim.classes().map(({ name, colour, children, index }, i) => ({
    number: i + 1,
    name,
    colour: colour && PLAIN_COLOUR.test(colour) ? colour : COLOURS[i % COLOURS.length],
    children,
    goals: sim.report.classes[index]?.goals ?? sim.report.goals,
    delay: sim.report.scenario?.classes?.[index]?.params?.delay ?? sim.report.params.delay,
    legs: routes[i] ?? [],
  }));
}

/** @param {ReportedClass} group */
export function classLabel({ number, name, colour }) {
  return html`<svg class="swatch" viewBox="0 0 1 1" aria-hidden="true"><circle cx=".5" cy=".5" r=".5" fill="${colour}"/></svg> ${number}. ${name}`;
}

/**
 * @param {Report} report
 * @param {ReportedClass[]} classes
 */
export function instructions({ params, inUse }, classes) {
  const rows = classes.map((group) => {
    const { children, goals, delay } = group;
    const start =
      inUse.includes('delay') &&
      delay !== 0 &&
      `The class is ready after ${formatSetting(delay, 's')}.`;
    const script =
      params.leader === false
        ? ['None: the parameter “leader” is off.']
        : instruct(goals, { params });
    return [
      classLabel(group),
      counted(children, 'child', 'children'),
      [start, ...script].filter(Boolean).join(' '),
    ];
  });
  return html`<div class="scripts">${table(['Class', 'Size', 'Instructions'], rows)}</div>`;
}
