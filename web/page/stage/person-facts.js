/** @import { CellArray } from '../../lib/units.js' */
/** @import { Player } from '../../view/index.js' */

import { KIND } from '../../lib/codes.js';
import { exitNear } from '../../lib/exits.js';
import { GOAL_KINDS } from '../../lib/goal-kinds.js';
import { describeGoal } from '../../lib/results/instructions.js';
import { cellMetresOf, toMetres } from '../../lib/units.js';
import { PERSON } from '../../lib/wording.js';
import { PRESENCE } from '../../view/playback/frame.js';

const NAMES = {
  [KIND.adult]: PERSON.adult,
  [KIND.child]: PERSON.child,
  [KIND.leader]: PERSON.leader,
};
const MODES = { front: 'in front', back: 'at the back' };

/**
 * What there is to say about someone, at the moment on screen.
 * @param {Player} player
 * @param {number} id
 * @param {CellArray} exitField As `sim.field()` gives it.
 * @returns {{ name: string, facts: Record<string, string> }}
 */
export function describePerson(player, id, exitField) {
  const { frame, poses, report } = player;
  /** @param {number} person */
  const nameOf = (person) =>
    `${NAMES[/** @type {keyof typeof NAMES} */ (poses.kind[person])]} ${person}`;
  const own = frame.classes.find(({ group }) => group === frame.group[id]);
  const cells =
    exitField[Math.round(frame.y[id]) * (report.grid?.width ?? 0) + Math.round(frame.x[id])];
  const isChild = poses.kind[id] === KIND.child;

  /** @type {Record<string, string>} */
  const facts = {};
  const crowd = report.crowds[poses.crowd[id]];
  if (crowd?.name) facts.Crowd = crowd.name;
  if (own && (own.index >= 0 || report.teachers.length > 1)) facts['In class'] = own.name;
  if (isChild) facts.Partner = poses.partner[id] >= 0 ? nameOf(poses.partner[id]) : 'None';
  if (cells === Infinity) return { name: nameOf(id), facts: { ...facts, State: 'No way out' } };

  if (!own) facts.Goal = `Leave by ${describeExit(player, crowd?.exit)}`;
  else {
    const task = (isChild && GOAL_KINDS[own.kind].childrenDo) || describeGoal(own, report);
    facts.Goal = `${own.goal + 1}. ${task}`;
  }
  facts.State = player.moves(id) ? 'Walking' : 'Standing';
  if (frame.presence[id] === PRESENCE.leaving || poses.opacity[id] < 1) facts.State = 'Leaving';
  if (own?.leader === id) facts.Class = `${own.children} inside; teacher ${MODES[own.mode]}`;
  else if (own && own.leader >= 0) facts.Follows = `${nameOf(own.leader)}, ${MODES[own.mode]}`;
  if (report.features.includes('costField')) facts.Cost = cells.toFixed(1);
  else if (report.params.field === 'funnel') facts.Field = cells.toFixed(1);
  else facts['To exit'] = `${toMetres(cells, cellMetresOf(report)).toFixed(1)} m`;
  return { name: nameOf(id), facts };
}

/**
 * Once an area has closed, some of a crowd may be cut off from its exit, and others not.
 * @param {Player} player
 * @param {string | null | undefined} place By which a crowd names its exit.
 */
function describeExit({ report, seconds }, place) {
  const cell = report.places.find(({ name }) => name === place)?.cell;
  const exit = cell && exitNear(report, cell);
  const closed = report.closures.filter(({ at }) => at <= seconds);
  const isClosed = closed.some(
    (closure) => closure.cell && exitNear(report, closure.cell) === exit,
  );
  if (!exit || isClosed) return 'the nearest exit';
  const mayBeCutOff = closed.some((closure) => !closure.cell);
  return mayBeCutOff ? `${exit.name}, or the nearest exit if that way is closed` : exit.name;
}
