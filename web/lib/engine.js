/** @import { Ensemble, Options, Parameter, Preset, Report } from './types.js' */
/** @import { Range, RunResult, Summary } from './types.js' */

import { fitSegments, fitSurrogate } from './fits.js';
import { ScenarioError } from './problems.js';
import { formatScenario } from './scenario-text.js';
import { Simulation } from './simulation.js';
import { allocated, OutOfMemoryError, Wasm } from './wasm.js';

/**
 * Starts an engine with a memory of its own. All engines share one compiled module.
 * @returns {Promise<Engine>}
 */
export async function loadEngine() {
  return new Engine(await Wasm.instantiate());
}

/** Wherever it takes `text`, that is a scenario in any format that firedrill reads. */
export class Engine {
  #wasm;
  /** @type {Report} Of an empty text. It is made early, for when the memory is full. */
  #blank;

  /**
   * Use `loadEngine`.
   * @param {Wasm} wasm
   */
  constructor(wasm) {
    this.#wasm = wasm;
    const about = wasm.takeJson(wasm.call.drill_about());
    /** @type {string} */
    this.version = about.version;
    /** @type {Preset[]} */
    this.presets = about.presets;
    /** @type {Parameter[]} */
    this.parameters = about.parameters;
    /** @type {string[]} The names that `measures` takes. */
    this.measures = about.measures;
    /** @type {Record<'textBytes' | 'cells' | 'people' | 'goals' | 'places' | 'surrogateInputs', number>} */
    this.limits = about.limits;
    /** @type {Record<'seed' | 'levels' | 'gateMetres' | 'closureSeconds', Range>} In a scenario. */
    this.ranges = about.ranges;
    this.#blank = this.check('');
  }

  /**
   * Reads as much of a scenario as it can, and reports every error and warning. It never throws.
   * @param {string} text
   * @param {Options} [options]
   * @returns {Report}
   */
  check(text, options) {
    let drill = 0;
    try {
      drill = this.#read(text, options);
      return this.#report(drill);
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      return { ...structuredClone(this.#blank), errors: [{ message }] };
    } finally {
      this.#wasm.call.drill_close(drill);
    }
  }

  /**
   * Opens a scenario at the start of a run.
   * @param {string} text
   * @param {Options} [options]
   * @returns {Simulation}
   * @throws {ScenarioError}
   */
  open(text, options) {
    let drill = 0;
    try {
      drill = this.#read(text, options);
      const report = withoutErrors(this.#report(drill));
      if (!this.#wasm.call.drill_start(drill)) throw new OutOfMemoryError();
      return new Simulation(this.#wasm, drill, report);
    } catch (error) {
      this.#wasm.call.drill_close(drill);
      throw error instanceof OutOfMemoryError
        ? new ScenarioError([{ message: error.message }])
        : error;
    }
  }

  /**
   * Runs a scenario to its end, `runs` times. Run i has the seed `seed + i`.
   * @param {string} text
   * @param {Options & { runs?: number }} [options]
   * @returns {Ensemble}
   * @throws {ScenarioError}
   */
  run(text, { runs: count = 1, ...options } = {}) {
    const sim = this.open(text, options);
    try {
      const runs = sim.runBatch(count);
      const ensemble = { people: sim.report.people, runs, summary: this.summarise(runs) };
      return options.measures?.length ? { ...ensemble, measures: sim.measures() } : ensemble;
    } finally {
      sim.close();
    }
  }

  /**
   * The statistics of the runs in which everyone got out, and a count of the others.
   * @param {Pick<RunResult, 'status' | 'steps' | 'seconds'>[]} runs
   * @returns {Summary}
   */
  summarise(runs) {
    const finished = runs.filter((run) => run.status === 'evacuated');
    /** @param {'steps' | 'seconds'} key */
    const statistics = (key) => {
      const numbers = finished.map((run) => run[key]);
      return this.#wasm.withNumbers(numbers, (values) =>
        this.#wasm.takeJson(this.#wasm.call.drill_statistics(values, finished.length)),
      );
    };
    return {
      unfinished: runs.length - finished.length,
      steps: statistics('steps'),
      seconds: statistics('seconds'),
    };
  }

  /**
   * A continuous line with four breakpoints through a series, or null if no fit converges.
   * @param {number[]} values At t = 1, 2 and so on.
   */
  fitSegments(values) {
    return fitSegments(this.#wasm, values);
  }

  /**
   * A cubic that stands in for a model, with its Sobol indices.
   * @param {import('./fits.js').Samples} samples
   * @throws {RangeError}
   */
  fitSurrogate(samples) {
    return fitSurrogate(this.#wasm, samples, this.limits.surrogateInputs);
  }

  /**
   * The scenario as the text of a JSON file that names its preset, its seed and this engine.
   * @param {string} text
   * @param {Options} [options]
   * @returns {string}
   * @throws {ScenarioError}
   */
  convert(text, options) {
    const { scenario } = withoutErrors(this.check(text, options));
    return formatScenario(/** @type {import('./types.js').Scenario} */ (scenario));
  }

  /**
   * @param {string} text
   * @param {Options} [options]
   * @returns {number} A Drill, for the caller to close.
   */
  #read(text, options = {}) {
    if (typeof text !== 'string') {
      throw new TypeError(
        'A scenario must be given as text. Pass an object through JSON.stringify.',
      );
    }
    const encoder = new TextEncoder();
    // One character past the limit is enough for the engine to refuse.
    const bytes = encoder.encode(text.slice(0, this.limits.textBytes + 1));
    return this.#wasm.withBytes(bytes, (scenario) =>
      this.#wasm.withBytes(encoder.encode(JSON.stringify(options)), (overrides) =>
        allocated(this.#wasm.call.drill_read(scenario, bytes.length, overrides)),
      ),
    );
  }

  /**
   * @param {number} drill
   * @returns {Report}
   */
  #report(drill) {
    const report = this.#wasm.takeJson(this.#wasm.call.drill_report(drill));
    if (report.grid) {
      const symbols = this.#wasm.call.drill_symbols(drill);
      const { width, height } = report.grid;
      report.grid.cells = new Uint8Array(this.#wasm.buffer, symbols, width * height).slice();
      const exits = this.#wasm.call.drill_nearest_exits(drill);
      report.grid.nearestExit = new Int32Array(this.#wasm.takeBytes(exits, 4 * width * height));
    }
    return report;
  }
}

/** @param {Report} report */
function withoutErrors(report) {
  if (report.errors.length > 0) throw new ScenarioError(report.errors);
  return report;
}
