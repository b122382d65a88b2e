// The scenarios that the benchmark runs.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.js';

/** @import { Scenario } from '../../web/lib/index.js' */

/**
 * @param {string} name Within maps/.
 * @returns {Scenario}
 */
export function example(name) {
  return JSON.parse(readFileSync(join(ROOT, 'maps', `${name}.json`), 'utf8'));
}

const HALL = example('hall');
const [WIDTH, HEIGHT] = [HALL.map[0].length, HALL.map.length];

/** @returns {Scenario} */
export function kindergartenAtOnce() {
  const { classes = [], crowds = [], ...rest } = example('kindergarten');
  /** @type {<T extends { params?: object }>(owner: T) => T} */
  const atOnce = (owner) => ({ ...owner, params: { ...owner.params, delay: 0 } });
  return { ...rest, classes: classes.map(atOnce), crowds: crowds.map(atOnce) };
}

/**
 * Halls in a square, each with its own 1,000 people or so.
 * @param {number} side
 * @returns {Scenario}
 */
export function halls(side) {
  const band = [...HALL.map.map((row) => row.repeat(side)), '#'.repeat(side * WIDTH)];
  const map = Array.from({ length: side }, () => band).flat();
  return { ...HALL, map, crowds: [{ count: 1000 * side * side }] };
}

/**
 * The same, with people in one hall only.
 * @param {number} side
 * @returns {Scenario}
 */
export function oneBusyHall(side) {
  return { ...halls(side), crowds: [{ count: 1000, area: [0, 0, WIDTH - 1, HEIGHT] }] };
}

/**
 * Classrooms along one corridor, with an exit for every two.
 * @param {number} count
 * @returns {Scenario}
 */
export function school(count) {
  const wall = '#'.repeat(17);
  const room = `#${'.'.repeat(16)}`;
  const rooms = [wall, ...Array(12).fill(room), '#.......L........', '#######...#######'];
  const rows = [...rooms, ...Array(5).fill('.'.repeat(17))].map((row) => row.repeat(count));
  const indices = Array.from({ length: count }, (_, i) => i);
  return {
    map: [...rows, `${'#'.repeat(15)}EEEE${'#'.repeat(15)}`.repeat(count / 2)],
    classes: indices.map((i) => ({
      name: `${i}`,
      teacher: [17 * i + 8, 7],
      goals: [`gather ${17 * i + 8} 8`, 'exit'],
    })),
    crowds: indices.map((i) => ({
      kind: 'child',
      class: `${i}`,
      count: 22,
      area: [17 * i + 1, 8, 17 * i + 16, 19],
    })),
  };
}
