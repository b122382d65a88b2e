// The last step of every edit on the plan: it moves goals and classes with what was changed, and
// tells the user what was removed.

/** @import { Cell, GridWithExits, Report, Scenario, ScenarioClass } from '../../../lib/index.js' */
/** @import { Editable } from './editable.js' */

import { exitAt, exitsOf } from '../../../lib/exits.js';
import { GOAL_KINDS } from '../../../lib/goal-kinds.js';
import { counted } from '../../../lib/wording.js';
import { areaBetween } from '../../../view/area.js';
import { boundsOf, drawnAt, EXIT } from './cells.js';
import {
  assignClasses,
  countTeachers,
  dropEmptyClasses,
  waitingClasses,
} from './class-assignment.js';
import { hasSettings } from './classes.js';
import { listed, namesIn } from './entries.js';
import { scriptOf, setGoalPlace } from './goals.js';
import { cellsFrom } from './rooms.js';

export const WAITING = 'The drill waits for the next teacher that you draw.';

/** Beyond this many names, a note only counts. */
const MAX_NAMES = 3;
const LIST = new Intl.ListFormat('en-GB');

/**
 * @param {Editable} plan Before the edit.
 * @param {Scenario} edited
 * @param {(scenario: Scenario) => Report} check
 * @returns {{ scenario: Scenario, notes: string[] }} The notes are sentences.
 */
export function finishEdit(plan, edited, check) {
  const before = plan.scenario;
  const scenario = assignClasses(dropEmptyClasses(keepOnExits(plan, edited)), before, check);
  const newlyWaiting = waitingClasses(scenario).length - waitingClasses(before).length;
  const losses = listLosses(before, scenario, newlyWaiting);
  return {
    scenario,
    notes: [
      ...(newlyWaiting > 0 ? [describeWaiting(before, scenario)] : []),
      ...(losses.length > 0 ? [`Removed ${LIST.format(losses)}.`] : []),
      ...(losses.length > 0 &&
      countUnassigned(scenario) > countUnassigned(before) &&
      countTeachers(scenario) > 0
        ? ['The children who are left follow the nearest teacher.']
        : []),
    ],
  };
}

/** @param {Scenario} scenario */
function countUnassigned({ crowds }) {
  return listed(crowds).filter((crowd) => crowd?.kind === 'child' && !crowd.class).length;
}

/**
 * When an exit is narrowed, the places and goals on its lost cells move to what is left of it.
 * @param {Editable} plan
 * @param {Scenario} edited
 */
function keepOnExits({ scenario: before, report, goals, bounds }, edited) {
  const { x1, y1 } = boundsOf(edited);
  if (x1 !== bounds.x1 || y1 !== bounds.y1) return edited;
  const grid = /** @type {GridWithExits} */ (report.grid);
  /** @type {(cell: Cell) => Cell | undefined} */
  const replacement = (cell) => {
    if (drawnAt(before, cell) !== EXIT || drawnAt(edited, cell) === EXIT) return undefined;
    const from = areaBetween(cell);
    return exitsOf(grid)
      [exitAt(grid, cell)]?.filter((other) => drawnAt(edited, other) === EXIT)
      .sort((a, b) => cellsFrom(from, a) - cellsFrom(from, b))[0];
  };
  let scenario = edited;
  for (const { name, cell } of report.places) {
    const to = `${edited.places?.[name]}` === `${cell}` && replacement(cell);
    if (to) scenario = { ...scenario, places: { ...scenario.places, [name]: to } };
  }
  for (const goal of goals) {
    const { kind, cell, place, owner, index } = goal;
    const isAsItWas = scriptOf(edited, owner)[index] === scriptOf(before, owner)[index];
    const to = GOAL_KINDS[kind].ends && cell && place === null && isAsItWas && replacement(cell);
    if (to) scenario = setGoalPlace(scenario, goal, to.join(' '));
  }
  return scenario;
}

/**
 * @param {Scenario} before
 * @param {Scenario} after
 */
function describeWaiting(before, after) {
  /** @param {Scenario} scenario */
  const waiting = (scenario) => waitingClasses(scenario).map((at) => scenario.classes?.[at].name);
  const earlier = waiting(before);
  const names = waiting(after).filter((name) => !name || !earlier.includes(name));
  return names.length === 1
    ? `${names[0] ?? 'A class'} has lost its teacher, and keeps its settings. ${WAITING}`
    : `${names.length} classes have lost their teachers, and keep their settings. ${WAITING}`;
}

/**
 * @param {Scenario} before
 * @param {Scenario} after
 * @param {number} newlyWaiting How many more classes lack a teacher.
 * @returns {string[]} Such as "the place door".
 */
function listLosses(before, after, newlyWaiting) {
  /** @type {(count: (scenario: Scenario) => number) => number} */
  const fewer = (count) => count(before) - count(after);
  const placesLeft = Object.keys(after.places ?? {});
  const classes =
    fewer(({ classes }) => listed(classes).length) > 0
      ? listed(before.classes).filter((entry) => hasSettings(entry) && !isAmong(entry, after))
      : [];
  const places =
    fewer(({ places }) => Object.keys(places ?? {}).length) > 0
      ? Object.keys(before.places ?? {}).filter((name) => !placesLeft.includes(name))
      : [];
  const counts = {
    teacher: fewer(countTeachers) - classes.length - newlyWaiting,
    crowd: fewer(({ crowds }) => listed(crowds).length),
    gate: fewer(({ gates }) => listed(gates).length),
    storey: fewer(({ floors }) => listed(floors).length),
    flight: fewer(({ stairs }) =>
      listed(stairs).reduce((sum, stair) => sum + (stair?.continues ? 2 : 1), 0),
    ),
    closure: fewer(({ closures }) => listed(closures).length),
  };
  return [
    ...(classes.length > MAX_NAMES
      ? [`${classes.length} classes with their scripts`]
      : classes.map(describeClass)),
    ...(places.length > MAX_NAMES
      ? [`${places.length} places`]
      : places.map((name) => `the place “${name}”`)),
    ...Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : [])),
  ];
}

/**
 * One with no name is known by its settings.
 * @param {ScenarioClass} entry
 * @param {Scenario} scenario
 */
function isAmong({ name, goals, colour, params }, scenario) {
  if (name) return namesIn(scenario, 'classes').includes(name);
  return listed(scenario.classes).some(
    (other) =>
      !other?.name &&
      other?.colour === colour &&
      other?.params === params &&
      other?.goals?.length === goals?.length,
  );
}

/** @param {ScenarioClass} entry */
function describeClass({ name, goals }) {
  return `${name ? `the class “${name}”` : 'a class'}${goals ? ' with its script' : ''}`;
}
