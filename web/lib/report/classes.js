// Who the classes are, and what their teachers do.

/** @import { Simulation } from '../simulation.js' */
/** @import { Cell, Distribution, Goal, Report, RunResult } from '../types.js' */

import { CHILD_COLOUR, CLASS_COLOURS } from '../class-colours.js';
import { instruct } from '../results/instructions.js';
import { percentile } from '../statistics.js';
import { settingOf } from '../traits.js';
import { counted, formatCell, formatSetting } from '../wording.js';
import { goalMark } from './marks.js';
import { html, table } from './markup.js';
import { COLOUR } from './plan.js';

/**
 * `group` is its index in a run's `classes`.
 * @typedef {{ number: number, name: string, colour: string, start: Cell, isTrapped: boolean,
 *   group: number, children: number, goals: Goal[], legs: Cell[][], delay: number | Distribution }} ReportedClass
 */

const HOW_TO_FIND_A_STOP =
  'Her stops lie in order along her line on the plan. Their numbers count cells across and up from ' +
  'the map’s bottom left corner.';
const COLOURS = Object.values(CLASS_COLOURS);
/** Anything else, such as `url(…)`, could make the file fetch something. */
const PLAIN_COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl|hwb|(ok)?l(ab|ch))a?\([\w\s.,%/+-]*\))$/i;

/**
 * @param {Simulation} sim At its start.
 * @returns {ReportedClass[]} One for each teacher.
 */
export function listClasses(sim) {
  const { report } = sim;
  const [states, routes] = [sim.classes(), sim.routes()];
  return report.teachers.map(({ name, number, cell, index, trapped, traits }) => {
    const group = states.findIndex((state) => state.name === name);
    const { colour, goals } = report.classes[index] ?? {};
    const defaultColour = states.length > 1 ? COLOURS[group % COLOURS.length] : CHILD_COLOUR;
    const own = colour && PLAIN_COLOUR.test(colour) ? colour : defaultColour;
    return {
      number,
      name,
      colour: trapped ? COLOUR.closed : own,
      start: cell,
      isTrapped: trapped,
      group,
      children: states[group]?.children ?? 0,
      goals: goals ?? report.goals,
      delay: traits.delay ? settingOf(traits.delay) : 0,
      legs: routes[group] ?? [],
    };
  });
}

/** @param {ReportedClass} group */
export function classLabel({ number, name, colour }) {
  const text = name === `class ${number}` ? `Class ${number}` : `${number}. ${name}`;
  return html`<svg class="swatch" viewBox="0 0 1 1" aria-hidden="true"><circle cx=".5" cy=".5" r=".5" fill="${colour}"/></svg> ${text}`;
}

/**
 * @param {Report} report
 * @param {ReportedClass[]} classes
 * @param {RunResult[]} runs
 */
export function instructions(report, classes, runs) {
  const { params } = report;
  const rows = classes.map((group) => {
    const { goals, delay } = group;
    if (group.isTrapped) {
      const fate = `There is no way out from the teacher’s place, cell ${formatCell(group.start)}.`;
      return [classLabel(group), '–', html`<b class="failed">Trapped.</b> ${fate}`];
    }
    const start = delay !== 0 && `The class is ready after ${formatSetting(delay, 's')}.`;
    const script =
      params.leader === false
        ? ['None: the parameter “leader” is off.']
        : instruct(goals, { params, mark: (goal) => goalMark(report, goal) });
    return [
      classLabel(group),
      describeSize(report, group, runs),
      [start, ...script].filter(Boolean).join(' '),
    ];
  });
  return html`<div class="scripts">${table(['Class', 'Size', 'Instructions'], rows)}</div>
${classes.some(({ legs }) => legs.length > 1) && html`<p class="note">${HOW_TO_FIND_A_STOP}</p>`}`;
}

/**
 * A crowd that lies between two teachers splits differently in each drill.
 * @param {Report} report
 * @param {ReportedClass} group
 * @param {RunResult[]} runs
 */
function describeSize({ params }, { group, children }, runs) {
  const teachers = params.leader === false ? 0 : 1;
  const sizes = runs.map(({ classes }) => (classes ? classes[group].people - teachers : children));
  const [min, max] = [percentile(sizes, 0), percentile(sizes, 100)];
  return `${min < max ? `${min} to ` : ''}${counted(max, 'child', 'children')}`;
}
