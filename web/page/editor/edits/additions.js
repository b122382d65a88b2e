// New crowds, gates, floors and closures. Each comes with its key, so that it can be selected.

/** @import { Cell, Report, Scenario, ScenarioCrowd } from '../../../lib/index.js' */
/** @import { Area } from '../../../view/area.js' */

import { exitNear } from '../../../lib/exits.js';
import { drawnAt, EXIT, FLOOR, runsOf } from './cells.js';
import { append, freeName, listed, namesIn, sameName } from './entries.js';
import { cornersOf, sizeOf } from './shapes.js';

/** A new crowd has a person to so many cells of floor, up to the size of a class. */
const NEW_CROWD = { cellsEach: 4, max: 20 };
const NEW_CLOSURE_SECONDS = 30;

/**
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {ScenarioCrowd['kind']} kind
 */
export function addCrowd(scenario, area, kind) {
  const floor = runsOf(scenario, area, FLOOR).reduce((sum, run) => sum + sizeOf(run).width, 0);
  return append(scenario, 'crowds', {
    name: freeName(
      kind === 'child' ? 'children' : 'adults',
      namesIn(scenario, 'classes', 'crowds'),
    ),
    kind,
    count: Math.min(Math.ceil(floor / NEW_CROWD.cellsEach), NEW_CROWD.max),
    area: cornersOf(area),
  });
}

/**
 * @param {Scenario} scenario
 * @param {Cell} from
 * @param {Cell} to
 */
export function addGate(scenario, from, to) {
  // The engine knows a gate with no name by its number.
  const names = namesIn(scenario, 'gates').map((name, index) => name ?? `gate${index + 1}`);
  return append(scenario, 'gates', { name: freeName('gate', names), from, to });
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function addFloor(scenario, area) {
  const name = freeName('Floor ', namesIn(scenario, 'floors'));
  return append(scenario, 'floors', { name, area: cornersOf(area) });
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 */
export function closeArea(scenario, area) {
  return append(scenario, 'closures', { at: NEW_CLOSURE_SECONDS, area: cornersOf(area) });
}

/**
 * A closure names an exit by a place, so one with none gets a place of the name that it goes by.
 * One that closes already is left as it is.
 * @param {Scenario} scenario
 * @param {Report} report Of that scenario.
 * @param {Cell} cell On the exit.
 */
export function closeExit(scenario, report, cell) {
  const exit = exitNear(report, cell);
  const names = report.places
    .filter(
      (place) => drawnAt(scenario, place.cell) === EXIT && exitNear(report, place.cell) === exit,
    )
    .map(({ name }) => name);
  const key = listed(scenario.closures).findIndex((closure) =>
    names.some((name) => sameName(closure?.exit, name)),
  );
  if (key >= 0) return { scenario, key };
  if (names.length > 0)
    return append(scenario, 'closures', { at: NEW_CLOSURE_SECONDS, exit: names[0] });
  const taken = Object.keys(scenario.places ?? {});
  const isFree = exit && !taken.some((other) => sameName(other, exit.name));
  const name = isFree
    ? exit.name
    : freeName('exit ', [...taken, ...report.exits.map((each) => each.name)]);
  const named = { ...scenario, places: { ...scenario.places, [name]: cell } };
  return append(named, 'closures', { at: NEW_CLOSURE_SECONDS, exit: name });
}
