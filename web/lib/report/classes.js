// Who the classes are, and what their teachers do.

/** @import { Simulation } from '../simulation.js' */
/** @import { Cell, Distribution, Goal, ParamValue, Report } from '../types.js' */

import { html, table } from './markup.js';
import { counted, setting } from './wording.js';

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
    name: name || `class ${i + 1}`,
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
export function instructions(report, classes) {
  const rows = classes.map((group) => [
    classLabel(group),
    counted(group.children, 'child', 'children'),
    [
      report.inUse.includes('delay') &&
        group.delay !== 0 &&
        `Starts after ${setting(group.delay, 's')}.`,
      ...script(group.goals, report),
    ]
      .filter(Boolean)
      .join(' '),
  ]);
  return table(['Class', 'Size', 'The teacher'], rows);
}

/**
 * @param {Goal[]} goals
 * @param {Report} report
 */
function script(goals, { params }) {
  if (params.leader === false) return ['Takes no part: the parameter “leader” is off.'];
  const last = goals.findIndex(({ kind }) => kind === 'exit');
  let mode = params.startMode;
  const position = () => (mode === 'back' ? 'from the back' : 'from the front');
  const sentences = (last < 0 ? goals : goals.slice(0, last + 1)).map((goal) => {
    mode = goal.mode ?? mode;
    const place = goal.place ? `“${goal.place}”` : goal.cell && `cell (${goal.cell.join(', ')})`;
    const seconds = setting(goal.waitSteps * Number(params.stepSeconds));
    const wait = goal.waitSteps > 0 ? `, and waits ${seconds} s` : '';
    if (goal.kind === 'guard') return `Stands at ${place} until all have passed${wait}.`;
    if (goal.kind === 'gather') return `Gathers the class at ${place}, ${position()}${wait}.`;
    return `Takes the class out by ${place ?? 'the nearest exit'}, ${position()}.`;
  });
  return last < 0
    ? [...sentences, `Leads the class to the nearest exit, ${position()}.`]
    : sentences;
}
