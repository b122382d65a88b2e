/** @import { Simulation } from '../../lib/index.js' */
/** @import { Frame } from './frame.js' */

import { captureFrame } from './frame.js';
import { Poses } from './poses.js';

/** The engine's share of an animation frame. What it cannot do in that time waits for the next. */
const ENGINE_MILLISECONDS = 8;
/** A longer gap means that the tab was hidden, and the drill takes up where it was. */
const LONGEST_GAP_MILLISECONDS = 250;
/** A route costs a flood of the map for each goal. Beyond this many cells in all, none is drawn. */
const MAX_ROUTE_CELLS = 20_000_000;

/** Whether a drill may start to play by itself. */
export function allowsMotion() {
  return !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/**
 * Plays a run against the clock, and seeks in it by replay. It draws nothing: it keeps `poses` and
 * `frame` up to date, and tells its owner from within an animation frame when they have changed.
 */
export class Player {
  /** Seconds of the drill in one second. */
  speed = 1;

  #sim;
  #onChange;
  #onError;
  #playing = false;
  /** In steps, with a fraction. The engine is kept at the next whole step. */
  #position = 0;
  #before;
  #after;
  #request = 0;
  /** @type {{ closed: number, frame: Frame } | undefined} When the routes were last found. */
  #routed;
  /** @type {number | null} Of the last animation frame, while the clock is running. */
  #lastTime = null;

  /**
   * @param {Simulation} sim At the start of its run. The player closes it.
   * @param {{ onChange: () => void, onError: (error: Error) => void }} listeners
   */
  constructor(sim, { onChange, onError }) {
    this.#sim = sim;
    this.#onChange = onChange;
    this.#onError = onError;
    this.report = sim.report;
    this.#before = this.#after = this.#capture();
    this.poses = new Poses(sim.report.people, sim.report.stairs);
    /** Every class, by group. */
    this.roster = sim.classes();
    this.poses.blend(this.#before, this.#after, 1);
  }

  get playing() {
    return this.#playing;
  }

  /** The last whole step that was reached, or the one that is being sought. */
  get step() {
    return Math.floor(this.#position);
  }

  /** @returns {Frame} The last one that the people on screen have reached. */
  get frame() {
    return this.#position >= this.#after.result.steps ? this.#after : this.#before;
  }

  /** The drill's clock. It stops as the last person leaves, which may be within a step. */
  get seconds() {
    const { status, seconds, steps } = this.frame.result;
    return status === 'evacuated' ? seconds : steps * Number(this.report.params.stepSeconds);
  }

  get ended() {
    return this.frame.result.status !== 'running';
  }

  /** What a renderer needs of this moment. */
  get scene() {
    const { report, poses, roster, seconds } = this;
    const { classes, routes } = this.frame;
    return { report, poses, roster, seconds, routes, classes: this.ended ? [] : classes };
  }

  /**
   * Whether someone changes cell in the step that is on screen.
   * @param {number} id
   */
  moves(id) {
    return this.#before.x[id] !== this.#after.x[id] || this.#before.y[id] !== this.#after.y[id];
  }

  /** At the end of the run, it starts again. */
  play() {
    if (this.ended) this.seek(0);
    this.#playing = true;
    this.#schedule();
  }

  pause() {
    this.#playing = false;
    this.#lastTime = null;
    this.#schedule();
  }

  /** @param {number} step Beyond either end of the run, it stands for that end. */
  seek(step) {
    this.#position = Math.max(step, 0);
    this.#lastTime = null;
    this.#schedule();
  }

  close() {
    cancelAnimationFrame(this.#request);
    this.#sim.close();
  }

  /** @returns {Frame} Its routes are found anew when something closes, or a class then turns. */
  #capture() {
    const sim = this.#sim;
    const { grid, goals, classes, closures, params } = this.report;
    // A closure comes to pass at the start of a step.
    const seconds = Math.max(sim.steps - 1, 0) * Number(params.stepSeconds);
    const closed = closures.filter(({ at }) => at <= seconds + 1e-9).length;
    const frame = captureFrame(sim);
    const last = this.#routed;
    if (closed === last?.closed && !(closed > 0 && hasTurned(last.frame, frame))) {
      frame.routes = last.frame.routes;
    } else {
      const legs = classes.reduce((sum, own) => sum + (own.goals?.length ?? 0), goals.length);
      if (grid && grid.cells.length * legs <= MAX_ROUTE_CELLS) frame.routes = sim.routes();
      this.#routed = { closed, frame };
    }
    return frame;
  }

  #schedule() {
    this.#request ||= requestAnimationFrame((time) => {
      this.#request = 0;
      try {
        this.#tick(time);
      } catch (error) {
        this.#playing = false;
        this.#onError(/** @type {Error} */ (error));
      }
      this.#onChange();
    });
  }

  /** @param {number} time */
  #tick(time) {
    const clockRuns = this.#lastTime !== null;
    const gap = Math.min(time - (this.#lastTime ?? time), LONGEST_GAP_MILLISECONDS);
    this.#position += (this.speed * gap) / 1000 / Number(this.report.params.stepSeconds);

    this.#runTo(Math.ceil(this.#position));
    const { steps, status } = this.#after.result;
    // A seek waits for the engine, but the clock slows down to it.
    if (clockRuns || status !== 'running') this.#position = Math.min(this.#position, steps);
    const seeking = this.#position > steps;
    this.poses.blend(this.#before, this.#after, Math.min(this.#position - steps + 1, 1));

    if (this.ended) this.#playing = false;
    this.#lastTime = this.#playing && !seeking ? time : null;
    if (this.#playing || seeking) this.#schedule();
  }

  /**
   * Goes as far towards a step as time allows, and keeps the last two frames.
   * @param {number} target
   */
  #runTo(target) {
    const sim = this.#sim;
    if (target < sim.steps) {
      sim.restart();
      this.#before = this.#after = this.#capture();
    }
    if (target === sim.steps || sim.status !== 'running') return;

    const deadline = performance.now() + ENGINE_MILLISECONDS;
    while (sim.steps < target - 1 && sim.status === 'running' && performance.now() < deadline) {
      sim.step();
    }
    this.#before = sim.steps === this.#after.result.steps ? this.#after : this.#capture();
    sim.step();
    this.#after = this.#capture();
  }
}

/**
 * Whether any class is heading somewhere else than it was.
 * @param {Frame} before
 * @param {Frame} after
 */
function hasTurned(before, after) {
  const aims = new Map(before.classes.map(({ group, cell }) => [group, `${cell}`]));
  return after.classes.some(({ group, cell }) => aims.get(group) !== `${cell}`);
}
