// The plans that a scenario allows: for each class, a list of scripts and of times to hold back.

/** @import { Engine } from '../engine.js' */
/** @import { Cell, Corners, Goal, GridWithExits, Options, Report, Scenario } from '../types.js' */
/** @import { GroupTraits, Teacher } from '../types.js' */
/** @import { Place, Stop } from './stops.js' */

import { cellsOfRoute } from '../cells.js';
import { exitsOf } from '../exits.js';
import { nextTurn } from '../pool/executors.js';
import { ScenarioError } from '../problems.js';
import { distance, findStops } from './stops.js';
import { writePlan } from './write-plan.js';

/**
 * @typedef {object} Script
 * @property {number} way Which exit, and which route to it. The user's own script has -1.
 * @property {Place} [exit]
 * @property {Stop} [via] A gathering that draws the class onto a longer route.
 * @property {Stop} [gather]
 * @property {Stop} [guard]
 * @property {'front' | 'back'} [mode]
 */

/**
 * @typedef {object} ClassChoices
 * @property {string} name
 * @property {Cell} teacher
 * @property {number} entry In the scenario's `classes`, or -1.
 * @property {Goal[]} goals The user's own.
 * @property {GroupTraits} traits
 * @property {Script[]} scripts The user's own comes first.
 * @property {number} defaultWay The shortest way to the exit that the user chose.
 */

/** @typedef {{ script: number, hold: number }[]} Plan By class; `hold` is in seconds. */
/**
 * @typedef {{ scenario: Scenario, report: Report, classes: ClassChoices[],
 *   holds: number[], maxPlaces: number }} SearchSpace
 */
/** @typedef {{ door?: Cell[], flight?: Corners }} Blockage What a way must go round. */
/** @typedef {(exit: Cell, blockage?: Blockage) => Promise<Cell[]>} RouteTo Empty if there is none. */

const MAX_EXITS = 4;
const HOLD_SECONDS = [5, 10, 20, 40];
/** A route that strays less than this from another is the same route. */
const DETOUR_CELLS = 5;

/**
 * @param {Engine} engine
 * @param {string} text
 * @param {Options} [options] They are written into every plan.
 * @returns {Promise<SearchSpace>}
 * @throws {ScenarioError}
 */
export async function planSpace(engine, text, options) {
  const sim = engine.open(text, options);
  const { report } = sim;
  const [states, ownRoutes] = [sim.classes(), sim.routes()];
  sim.close();
  if (states.length === 0 || report.params.leader === false) {
    const message =
      'There is no teacher to plan for. Draw one (an L in the text), ' +
      'and keep teachers turned on ("leader" in the text).';
    throw new ScenarioError([{ message }]);
  }

  const grid = /** @type {GridWithExits} */ (report.grid);
  const exits = exitsOf(grid);
  const given = /** @type {Scenario} */ (report.scenario);
  // A short E line makes an exit, which must outlive the script that held it.
  const scenario = { ...given, map: painted(given.map, exits.flat(), 'E') };

  const routesTo = routeFinder(engine, scenario);

  const classes = [];
  for (const [index, { name, index: entry }] of states.entries()) {
    /** @type {RouteTo} */
    const routeTo = async (exit, blockage) =>
      cellsOfRoute(report.stairs, (await routesTo(exit, blockage))[index]?.[0] ?? []);
    const ownEnd = ownRoutes[index].flat().at(-1);
    const { cell, traits } = /** @type {Teacher} */ (
      report.teachers.find((each) => each.name === name)
    );
    classes.push({
      name,
      teacher: cell,
      traits,
      entry,
      goals: report.classes[entry]?.goals ?? report.goals,
      ...(await listScripts(report, exits, routeTo, ownEnd)),
    });
  }
  const space = { scenario, report, classes, holds: [0], maxPlaces: engine.limits.places };
  // A hold can take a delay, or the number of goals, past its limit.
  for (const hold of classes.length > 1 ? HOLD_SECONDS : []) {
    await nextTurn();
    const held = writePlan(
      space,
      classes.map(() => ({ script: 0, hold })),
    );
    if (engine.check(held.text).errors.length === 0) space.holds.push(hold);
  }
  return space;
}

/** @type {(space: SearchSpace) => Plan} */
export const ownPlan = ({ classes }) => classes.map(() => ({ script: 0, hold: 0 }));

/**
 * Asks the engine for the teachers' routes to an exit. That floods the map, so each result is
 * cached for all classes, and the event loop gets a turn between two floods.
 * @param {Engine} engine
 * @param {Scenario} scenario
 */
function routeFinder(engine, scenario) {
  const classes = scenario.classes?.map((entry) => ({ ...entry, goals: undefined }));
  /** @type {Map<string, Cell[][][]>} */
  const known = new Map();
  /** @type {(exit: Cell, blockage?: Blockage) => Promise<Cell[][][]>} */
  return async (exit, blockage = {}) => {
    const key = JSON.stringify([exit, blockage]);
    if (!known.has(key)) {
      await nextTurn();
      const { door = [], flight } = blockage;
      const probe = { ...scenario, classes, goals: [`exit ${exit.join(' ')}`] };
      probe.map = painted(scenario.map, door, '#');
      if (flight) probe.closures = [...(scenario.closures ?? []), { at: 0, area: flight }];
      known.set(key, routesOf(engine, probe));
    }
    return known.get(key) ?? [];
  };
}

/**
 * @param {Engine} engine
 * @param {Scenario} scenario
 * @returns {Cell[][][]} None if the engine refuses it.
 */
function routesOf(engine, scenario) {
  let sim;
  try {
    sim = engine.open(JSON.stringify(scenario));
    return sim.routes();
  } catch (error) {
    if (error instanceof ScenarioError) return [];
    throw error;
  } finally {
    sim?.close();
  }
}

/**
 * The scripts of one class: to each near exit by the shortest way, and by each way round one of
 * its doors or stairs.
 * @param {Report} report
 * @param {Cell[][]} exits
 * @param {RouteTo} routeTo
 * @param {Cell | undefined} ownEnd Where the user's script leaves.
 */
async function listScripts(report, exits, routeTo, ownEnd) {
  /** @type {(cells: Cell[], cell?: Cell) => boolean} */
  const has = (cells, cell) => cells.some((other) => cell && distance(other, cell) === 0);
  const shortest = [];
  for (const cells of exits) shortest.push({ cells, way: await routeTo(cells[0]) });
  const reachable = shortest
    .filter(({ cells, way }) => has(cells, way.at(-1)))
    .sort((a, b) => a.way.length - b.way.length)
    .filter(({ cells }, rank) => rank < MAX_EXITS || has(cells, ownEnd));

  /** @type {Script[]} */
  const scripts = [{ way: -1 }];
  let [ways, defaultWay] = [0, 0];
  for (const { cells, way } of reachable) {
    const named = report.places.find(({ cell }) => has(cells, cell));
    const exit = { label: 'exit', cell: named?.cell ?? cells[cells.length >> 1] };
    if (has(cells, ownEnd)) defaultWay = ways;
    scripts.push(...scriptsOn(report, way, { way: ways++, exit }));
    const { doors, flights } = findStops(report, way);
    const known = [...way];
    for (const blockage of [
      ...doors.map((door) => ({ door })),
      ...flights.map((flight) => ({ flight })),
    ]) {
      const other = await routeTo(exit.cell, blockage);
      const via = has(cells, other.at(-1)) && farthestStop(report, other, known);
      if (!via) continue;
      known.push(...other);
      scripts.push(...scriptsOn(report, other, { way: ways++, exit, via }));
    }
  }
  return { scripts, defaultWay };
}

/**
 * @param {string[]} map
 * @param {Cell[]} cells
 * @param {string} symbol
 */
function painted(map, cells, symbol) {
  const rows = [...map];
  for (const [x, y] of cells) {
    const row = rows[rows.length - 1 - y];
    rows[rows.length - 1 - y] = row.slice(0, x).padEnd(x) + symbol + row.slice(x + 1);
  }
  return rows;
}

/**
 * @param {Report} report
 * @param {Cell[]} way
 * @param {Cell[]} known
 * @returns {Stop | undefined} The cell of a way that lies farthest from the known ones.
 */
function farthestStop(report, way, known) {
  const { canStandOn } = findStops(report, way);
  let [stop, max] = [/** @type {Stop | undefined} */ (undefined), DETOUR_CELLS];
  for (const [along, cell] of way.entries()) {
    const far = known.reduce((min, other) => Math.min(min, distance(cell, other)), Infinity);
    if (far > max && canStandOn(cell)) [stop, max] = [{ label: 'waypoint', cell, along }, far];
  }
  return stop;
}

/**
 * @param {Report} report
 * @param {Cell[]} way
 * @param {Script} base
 * @returns {Script[]}
 */
function scriptsOn(report, way, base) {
  const { gathers, guards } = findStops(report, way);
  return [undefined, ...gathers].flatMap((gather) =>
    [undefined, ...guards]
      // Under Šutý's rules a guard sends the class to the exit, so it comes last.
      .filter(
        (guard) => !guard || guard.along > Math.max(gather?.along ?? -1, base.via?.along ?? -1),
      )
      .flatMap((guard) =>
        /** @type {const} */ (['front', 'back']).map((mode) => ({ ...base, gather, guard, mode })),
      ),
  );
}
