/** @import { Cell, Engine } from '../../lib/index.js' */

import { KIND } from '../../lib/codes.js';
import { ScenarioError } from '../../lib/problems.js';

/**
 * The engine decides whom a child follows, so the drill is started to see.
 * @param {Engine} engine
 * @param {string} text
 * @param {number} index Of a crowd.
 * @returns {Cell | undefined} The teacher of most of its children. None while the drill cannot run.
 */
export function teacherOfCrowd(engine, text, index) {
  let sim;
  try {
    sim = engine.open(text);
    const { count, crowd, group, kind, x, y } = sim.agents();
    const people = [...Array(count).keys()];
    const members = people.filter((at) => crowd[at] === index);
    /** @param {number} teacher */
    const leadsMost = (teacher) =>
      2 * members.filter((at) => group[at] === group[teacher]).length > members.length;
    const teacher = people.find((at) => kind[at] === KIND.leader && leadsMost(at));
    return teacher === undefined ? undefined : [x[teacher], y[teacher]];
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return undefined;
  } finally {
    sim?.close();
  }
}
