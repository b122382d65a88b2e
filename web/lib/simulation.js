/** @import { Agents, Cell, ClassState, Grid } from './types.js' */
/** @import { Measures, Report, RunResult, Status } from './types.js' */
/** @import { CellArray } from './units.js' */
/** @import { Wasm } from './wasm.js' */

import { checkWhole, ScenarioError } from './problems.js';
import { allocated, OutOfMemoryError } from './wasm.js';

/** @type {Status[]} In the order of DrillStatus. */
const STATUSES = ['running', 'evacuated', 'trapped', 'stalled'];
const OUT_OF_MEMORY = -1;

/** An open scenario and its current run. It holds memory in the engine until it is closed. */
export class Simulation {
  #wasm;
  #pointer;

  /**
   * Use `engine.open`.
   * @param {Wasm} wasm
   * @param {number} pointer
   * @param {Report} report
   */
  constructor(wasm, pointer, report) {
    this.#wasm = wasm;
    this.#pointer = pointer;
    /** The scenario as the engine read it, with its warnings. */
    this.report = report;
    /** Of the current run. */
    this.seed = report.seed;
  }

  get #drill() {
    if (this.#pointer === 0) throw new Error('This simulation is closed.');
    return this.#pointer;
  }

  /** @returns {Status} */
  get status() {
    return STATUSES[this.#wasm.call.drill_status(this.#drill)];
  }

  /** The steps taken in the current run. */
  get steps() {
    return this.#wasm.call.drill_steps(this.#drill);
  }

  /**
   * Advances the run, but never past its end.
   * @param {number} [count] Steps to take; `Infinity` runs to the end.
   * @returns {Status}
   */
  step(count = 1) {
    const status = this.#wasm.call.drill_step(this.#drill, Math.min(count, 2 ** 31 - 1));
    if (status === OUT_OF_MEMORY) throw new OutOfMemoryError();
    return STATUSES[status];
  }

  /**
   * Goes back to the start and forgets what was measured. Distance fields stay cached.
   * @param {number} [seed]
   */
  restart(seed = this.seed) {
    this.seed = checkWhole('seed', seed, 0);
    this.#wasm.call.drill_restart(this.#drill, seed);
  }

  /**
   * Runs whole drills, with the seeds `seed`, `seed + 1` and so on, in one call into the engine.
   * Afterwards the last of them is the current run, and `measures()` covers them all.
   * @param {number} runs
   * @param {number} [seed]
   * @returns {RunResult[]}
   */
  runBatch(runs, seed = this.report.seed) {
    this.seed = checkWhole('seed', seed, 0) + checkWhole('runs', runs, 1) - 1;
    return this.#wasm.takeJson(this.#wasm.call.drill_run_batch(this.#drill, seed, runs));
  }

  /** @returns {Agents} Everyone inside, in the order of their ids. */
  agents() {
    return this.#view(this.#wasm.call.drill_agents(this.#drill));
  }

  /** @returns {Agents} Those who left in the last step, on their exit cells. */
  leavers() {
    return this.#view(this.#wasm.call.drill_leavers(this.#drill));
  }

  /** @returns {ClassState[]} */
  classes() {
    return this.#wasm.takeJson(this.#wasm.call.drill_classes(this.#drill));
  }

  /**
   * Replaces the remaining goals of a class, until the run is restarted. Its `goal` then counts
   * these lines' goals, from 0.
   * @param {number} group The class's index in `classes()`.
   * @param {string[]} goals
   * @throws {ScenarioError} And then the class keeps the goals that it had.
   */
  setGoals(group, goals) {
    const count = this.#wasm.call.drill_class_count(this.#drill);
    if (checkWhole('The class', group, 0) >= count) {
      throw new RangeError(`There is no class ${group}: there are ${count}, counted from 0.`);
    }
    const errors = this.#wasm.withBytes(
      new TextEncoder().encode(JSON.stringify(goals ?? null)),
      (lines) => this.#wasm.takeJson(this.#wasm.call.drill_set_goals(this.#drill, group, lines)),
    );
    if (errors.length > 0) throw new ScenarioError(errors);
  }

  /**
   * @param {number} [group] A class, to get the distances to where it is now heading.
   * @returns {CellArray} Each cell's walking distance to the nearest exit, in cells, at
   *   `y * width + x`. It is `Infinity` in walls, and where there is no way. Under other rules it
   *   is what they follow: the straight or funnel field, or Evac Sim's present costs.
   */
  field(group = -1) {
    const { width, height } = /** @type {Grid} */ (this.report.grid);
    const isClass = group >= 0 && group < this.#wasm.call.drill_class_count(this.#drill);
    const pointer = this.#wasm.call.drill_field(this.#drill, isClass ? group : -1);
    return new Float32Array(this.#wasm.takeBytes(pointer, 4 * width * height));
  }

  /** @returns {Cell[][][]} By class, then goal up to the exit: the corners of the teacher's way. */
  routes() {
    return this.#wasm.takeJson(this.#wasm.call.drill_routes(this.#drill));
  }

  /** @returns {RunResult} Of the current run, so far. */
  result() {
    return this.#wasm.takeJson(this.#wasm.call.drill_result(this.#drill));
  }

  /** @returns {Measures} */
  measures() {
    const measures = this.#wasm.takeJson(this.#wasm.call.drill_measures(this.#drill));
    if (measures.heat) measures.heat = Float32Array.from(measures.heat);
    if (measures.queues) measures.queues = Float32Array.from(measures.queues);
    return measures;
  }

  /** Forgets what was measured, before `addMeasures`. */
  clearMeasures() {
    this.#wasm.call.drill_clear_measures(this.#drill);
  }

  /** @returns {Float64Array} The exact sums behind `measures()`, for `addMeasures`. */
  rawMeasures() {
    const pointer = allocated(this.#wasm.call.drill_export_measures(this.#drill));
    const [count] = new Float64Array(this.#wasm.buffer, pointer, 1);
    const raw = new Float64Array(this.#wasm.buffer, pointer + 8, count).slice();
    this.#wasm.call.free(pointer);
    return raw;
  }

  /**
   * Counts in runs that were made elsewhere, of the same scenario and with the same measures.
   * @param {Float64Array} raw
   */
  addMeasures(raw) {
    const added = this.#wasm.withNumbers(raw, (pointer) =>
      this.#wasm.call.drill_add_measures(this.#drill, pointer, raw.length),
    );
    if (added === OUT_OF_MEMORY) throw new OutOfMemoryError();
    if (!added) throw new RangeError('These sums are of other measures.');
  }

  /** Frees the simulation's memory. Closing twice does no harm. */
  close() {
    this.#wasm.call.drill_close(this.#pointer);
    this.#pointer = 0;
  }

  /**
   * @param {number} pointer To a DrillAgents.
   * @returns {Agents}
   */
  #view(pointer) {
    const { buffer } = this.#wasm;
    const [count, id, x, y, kind, facing, partner, group, leaderDistance, crowd] = new Uint32Array(
      buffer,
      allocated(pointer),
      10,
    );
    return {
      count,
      id: new Int32Array(buffer, id, count),
      x: new Float32Array(buffer, x, count),
      y: new Float32Array(buffer, y, count),
      kind: new Uint8Array(buffer, kind, count),
      facing: new Uint8Array(buffer, facing, count),
      partner: new Int32Array(buffer, partner, count),
      group: new Int32Array(buffer, group, count),
      leaderDistance: new Float32Array(buffer, leaderDistance, count),
      crowd: new Int32Array(buffer, crowd, count),
    };
  }
}
