// Keeps a teacher, her crowds and her class's entry together while people are drawn and erased.

/** @import { Report, Scenario, Teacher } from '../../../lib/index.js' */

import { areaBetween } from '../../../view/area.js';
import { drawnAt, TEACHER } from './cells.js';
import {
  crowdsOf,
  hasSettings,
  isOwnName,
  joinClass,
  removeClass,
  renameClass,
} from './classes.js';
import { areIntegers, listed, namesIn, sameName, updateEntry } from './entries.js';
import { areaOfCrowd, cellsFrom, teacherInRoom } from './rooms.js';

/** @param {Scenario} scenario */
export function countTeachers({ map }) {
  return map.join('').match(/l/gi)?.length ?? 0;
}

/**
 * @param {Scenario} scenario
 * @returns {number[]} The classes whose cell holds no teacher.
 */
export function waitingClasses(scenario) {
  return listed(scenario.classes).flatMap((entry, index) =>
    areIntegers(entry?.teacher, 2) && drawnAt(scenario, entry.teacher) !== TEACHER ? index : [],
  );
}

/**
 * Removes each entry that has no settings and no teacher of its own. If another entry has the same
 * teacher, the crowds join that one.
 * @param {Scenario} scenario
 */
export function dropEmptyClasses(scenario) {
  return listed(scenario.classes).reduceRight((edited, entry, index) => {
    if (hasSettings(entry) || !areIntegers(entry?.teacher, 2)) return edited;
    if (drawnAt(edited, entry.teacher) !== TEACHER) return removeClass(edited, index);
    const other = listed(edited.classes).find(
      (each, at) => at !== index && `${each?.teacher}` === `${entry.teacher}`,
    );
    return other ? removeClass(edited, index, other.name) : edited;
  }, scenario);
}

/**
 * Gives the teachers and the crowds that an edit has added their classes.
 * @param {Scenario} edited
 * @param {Scenario} before
 * @param {(scenario: Scenario) => Report} check
 * @returns {Scenario}
 */
export function assignClasses(edited, before, check) {
  const teachersBefore = countTeachers(before);
  const hasNewTeachers = countTeachers(edited) > teachersBefore;
  const crowds = listed(edited.crowds);
  /** @param {number} crowd */
  const isNewCrowd = (crowd) =>
    crowds.length >= listed(before.crowds).length && before.crowds?.[crowd]?.kind !== 'child';
  const unassigned = crowds.flatMap((crowd, at) =>
    crowd?.kind === 'child' && !crowd.class ? at : [],
  );
  if (!hasNewTeachers && !unassigned.some(isNewCrowd)) return edited;

  const { teachers } = check(edited);
  const drawn = teachers.filter(({ cell }) => drawnAt(before, cell) !== TEACHER);
  /** @param {Teacher} teacher */
  const isUnlisted = ({ index }) => index < 0;
  let scenario = edited;
  /** @type {(teacher: Teacher | undefined, index: number) => void} */
  const appoint = (teacher, index) => {
    if (!teacher) return;
    teacher.index = index;
    scenario = updateEntry(scenario, 'classes', index, { teacher: teacher.cell });
  };

  for (const index of waitingClasses(scenario)) {
    const rooms = crowdsOf(scenario, index);
    const hers = rooms.map((at) =>
      teacherInRoom(scenario, at, drawn.filter(isUnlisted), () => false),
    );
    appoint(hers.find(Boolean), index);
  }

  for (const crowd of nearestFirst(scenario, unassigned, teachers)) {
    const teacher = teacherOfCrowd(scenario, crowd, teachers);
    if (!teacher) continue;
    const { name, params } = crowds[crowd];
    const isHerName =
      isOwnName(name) &&
      !params &&
      drawn.includes(teacher) &&
      isUnlisted(teacher) &&
      !namesIn(scenario, 'classes').some((other) => sameName(other, name));
    // While there is only one teacher, no crowd needs to name its class.
    const isInDoubt =
      teachers.length > 1 && (teachersBefore < 2 || isNewCrowd(crowd) || drawn.includes(teacher));
    if (!isInDoubt && !isHerName) continue;
    ({ scenario, key: teacher.index } = joinClass(scenario, crowd, teacher));
    if (!isHerName) continue;
    const named = renameClass(scenario, teacher.index, name);
    scenario = updateEntry(named, 'crowds', crowd, { name: undefined });
  }

  for (const teacher of drawn.filter(isUnlisted)) {
    const her = areaBetween(teacher.cell);
    /** @param {number} index */
    const gap = (index) => cellsFrom(her, listed(scenario.classes)[index].teacher);
    const [nearest] = waitingClasses(scenario).sort((a, b) => gap(a) - gap(b));
    if (nearest !== undefined) appoint(teacher, nearest);
  }
  return scenario;
}

/**
 * @param {Scenario} scenario
 * @param {number} crowd One that names no class.
 * @param {Teacher[]} teachers
 * @returns {Teacher | undefined} The one for whom it seems to have been drawn.
 */
export function teacherOfCrowd(scenario, crowd, teachers) {
  return teacherInRoom(
    scenario,
    crowd,
    teachers,
    ({ index }) => crowdsOf(scenario, index).length > 0,
  );
}

/**
 * So that a teacher is taken by the crowd that she stands in, before any other can claim her.
 * @param {Scenario} scenario
 * @param {number[]} crowds
 * @param {Teacher[]} teachers
 */
function nearestFirst(scenario, crowds, teachers) {
  const gaps = new Map(
    crowds.map((crowd) => {
      const area = areaOfCrowd(scenario, crowd);
      return [crowd, teachers.reduce((gap, { cell }) => Math.min(gap, cellsFrom(area, cell)), 1e9)];
    }),
  );
  return [...gaps].sort(([, a], [, b]) => a - b).map(([crowd]) => crowd);
}
