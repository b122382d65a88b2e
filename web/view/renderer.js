/** @import { Cell, ClassState, Goal, Report } from '../lib/index.js' */
/** @import { Pixels } from '../lib/units.js' */
/** @import { Viewport } from './camera.js' */
/** @import { Theme } from './palette.js' */
/** @import { Pen } from './pen.js' */
/** @import { CrowdStyle } from './people/looks.js' */
/** @import { Frame } from './playback/frame.js' */
/** @import { Poses } from './playback/poses.js' */

import { Camera, clamp } from './camera.js';
import { Legend } from './legend.js';
import { PALETTES } from './palette.js';
import { contextOf } from './pen.js';
import { drawCrowd, drawTeachers } from './people/crowd.js';
import { crowdStyle } from './people/looks.js';
import { drawBuilding } from './plan/building.js';
import { closedAreas, drawClosure } from './plan/closures.js';
import { FloorPlan } from './plan/floor-plan.js';
import { drawCurrentGoals, drawGoals, drawRoutes } from './plan/goal-markers.js';
import { occupiedBoxes } from './plan/label-obstacles.js';
import { drawLandmarks } from './plan/landmarks.js';
import { drawDoorways, drawThinWalls } from './plan/thin-walls.js';
import { watchViewport } from './viewport.js';

/**
 * @typedef {object} Scene
 * @property {Report} report
 * @property {Theme} theme
 * @property {Poses} [poses] Without them, the building is empty.
 * @property {Frame['classes']} [classes] Their goals are lit.
 * @property {ClassState[]} [roster] By group. Without it, the report's teachers.
 * @property {(Goal & { number?: number })[]} [goals] Those whose pins are shown, each with its
 *   number if they are of several scripts. Without them, the scenario's.
 * @property {number} [seconds] The drill's clock, by which closures close.
 * @property {Cell[][][]} [routes] As `sim.routes()` gives them.
 * @property {Camera} [camera] Without one, the whole map is in view.
 * @property {(pen: Pen) => void} [onFloor] Draws what stands still, under the landmarks.
 * @property {(pen: Pen) => void} [underPeople] Draws anew in each frame.
 */

/** The parts of a scene that the backdrop shows. */
const STILL_PARTS = /** @type {const} */ ([
  'report',
  'theme',
  'roster',
  'goals',
  'routes',
  'camera',
  'onFloor',
]);

/** Room for the labels and pins of whatever lies at the map's edge. */
const MARGIN_PIXELS = { min: 10, max: 40 };

/**
 * Draws scenes on a canvas, whose size is for CSS to set. All that stands still is drawn once on a
 * backdrop, so that a frame costs one copy and the people, however large the map.
 */
export class Renderer {
  #context;
  #backdrop = contextOf(document.createElement('canvas'));
  #stopWatching;
  /** @type {Viewport | undefined} */
  #viewport;
  /** @type {Scene | undefined} */
  #scene;
  /** @type {{ report: Report, plan: FloorPlan } | undefined} */
  #cachedPlan;
  /** @type {Pen | undefined} Present while the backdrop is up to date. */
  #pen;
  #legendPixels = 0;
  /** @type {CrowdStyle} */
  #crowdStyle = { looks: [], classes: [], overlap: false };
  /** @type {ReturnType<typeof closedAreas>} */
  #closures = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} [onResize] Called once the canvas is drawn at its new size.
   */
  constructor(canvas, onResize) {
    this.#context = contextOf(canvas);
    this.#stopWatching = watchViewport(canvas, (viewport) => {
      this.#viewport = viewport;
      this.#pen = undefined;
      if (this.#scene) this.draw(this.#scene);
      onResize?.();
    });
  }

  /** The one that the canvas now shows. */
  get camera() {
    return this.#pen?.camera;
  }

  /** @returns {Pixels} What the legend takes at the bottom. */
  get legendPixels() {
    return this.#legendPixels;
  }

  /** @param {Scene} scene */
  draw(scene) {
    if (STILL_PARTS.some((part) => scene[part] !== this.#scene?.[part])) this.#pen = undefined;
    this.#scene = scene;
    this.#pen ??= this.#drawBackdrop(scene);
    const pen = this.#pen;
    if (!pen) {
      // Resizing a canvas clears it.
      this.#context.canvas.width = 1;
      return;
    }

    const { pixelRatio } = pen.camera.viewport;
    pen.context.resetTransform();
    pen.context.drawImage(this.#backdrop.canvas, 0, 0);
    pen.context.scale(pixelRatio, pixelRatio);
    for (const { at, area } of this.#closures) {
      drawClosure(pen, pen.camera.box(area), (scene.seconds ?? 0) >= at);
    }
    // An overlay's line styles must not reach the people.
    pen.context.save();
    scene.underPeople?.(pen);
    pen.context.restore();
    if (scene.poses) drawCrowd(pen, scene.poses, this.#crowdStyle);
    drawCurrentGoals(pen, scene);
    // Last, or on a small plan a teacher at her goal would vanish under its pin.
    if (scene.poses) drawTeachers(pen, scene.poses, this.#crowdStyle);
    if (scene.camera) this.#uncoverLegend(pen);
  }

  close() {
    this.#stopWatching();
  }

  /**
   * A plan that is panned or zoomed runs on under the legend, and so must its people.
   * @param {Pen} pen
   */
  #uncoverLegend({ context, camera }) {
    const { canvas } = this.#backdrop;
    const height = Math.floor(this.#legendPixels * camera.viewport.pixelRatio);
    const strip = /** @type {const} */ ([0, canvas.height - height, canvas.width, height]);
    context.resetTransform();
    context.drawImage(canvas, ...strip, ...strip);
  }

  /**
   * @param {Scene} scene
   * @returns {Pen | undefined} For the canvas, unless there is no map or no room to draw it.
   */
  #drawBackdrop(scene) {
    const { report, theme, roster, routes, camera, onFloor } = scene;
    const viewport = this.#viewport;
    if (!report.grid || !viewport || viewport.width < 1 || viewport.height < 1) return undefined;
    if (this.#cachedPlan?.report !== report) {
      this.#cachedPlan = { report, plan: new FloorPlan(report.grid) };
    }
    const { plan } = this.#cachedPlan;
    this.#crowdStyle = crowdStyle(report, roster ?? report.teachers, PALETTES[theme]);
    this.#closures = closedAreas(plan, report.closures);
    const legend = new Legend(report, plan, this.#crowdStyle);

    const context = this.#backdrop;
    for (const { canvas } of [context, this.#context]) {
      canvas.width = Math.round(viewport.width * viewport.pixelRatio);
      canvas.height = Math.round(viewport.height * viewport.pixelRatio);
    }
    const legendPixels = legend.height(context, viewport);
    this.#legendPixels = legendPixels;
    const pen = {
      context,
      camera: camera
        ? new Camera(viewport, camera.scale, camera.left, camera.bottom)
        : fitAbove(legendPixels, viewport, plan),
      palette: PALETTES[theme],
    };
    context.fillStyle = pen.palette.paper;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.scale(viewport.pixelRatio, viewport.pixelRatio);
    drawBuilding(pen, plan);
    onFloor?.(pen);
    drawDoorways(pen, report.doorways);
    drawThinWalls(pen, report.thinWalls, pen.palette.wall, plan);
    if (routes) drawRoutes(pen, routes, report.stairs);
    drawLandmarks(pen, plan, report, occupiedBoxes(pen.camera, { report, routes }, legendPixels));
    drawGoals(pen, scene);
    context.fillStyle = pen.palette.paper;
    context.fillRect(0, viewport.height - legendPixels, viewport.width, legendPixels);
    legend.draw(pen);
    return { ...pen, context: this.#context };
  }
}

/**
 * @param {Pixels} legendPixels
 * @param {Viewport} viewport
 * @param {FloorPlan} plan
 */
function fitAbove(legendPixels, viewport, plan) {
  const { min, max } = MARGIN_PIXELS;
  const side = clamp(0.03 * viewport.width, min, max);
  const top = Math.max(side, 3 * min);
  return Camera.fit(viewport, plan, {
    left: side,
    top,
    width: Math.max(viewport.width - 2 * side, 1),
    height: Math.max(viewport.height - 2 * top - legendPixels, 1),
  });
}
