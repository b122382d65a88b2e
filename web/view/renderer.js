/** @import { ClassState, Report } from '../lib/index.js' */
/** @import { Viewport } from './camera.js' */
/** @import { Theme } from './palette.js' */
/** @import { Pen } from './pen.js' */
/** @import { Poses } from './poses.js' */

import { drawBuilding } from './building.js';
import { Camera } from './camera.js';
import { FloorPlan } from './floor-plan.js';
import { drawCurrentGoals, drawGoals } from './goal-markers.js';
import { drawLandmarks } from './landmarks.js';
import { Legend } from './legend.js';
import { PALETTES } from './palette.js';
import { contextOf } from './pen.js';
import { drawCrowd, drawTeachers } from './people.js';
import { watchViewport } from './viewport.js';

/**
 * @typedef {object} Scene
 * @property {Report} report
 * @property {Theme} theme
 * @property {Poses} [poses] Without them, the building is empty.
 * @property {ClassState[]} [classes] Their goals are lit.
 * @property {Camera} [camera] Without one, the whole map is in view.
 */

/** Room for the labels and pins of whatever lies at the map's edge. */
const MARGIN_PIXELS = { least: 10, most: 40 };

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
  /** @type {{ report: Report, plan: FloorPlan, legend: Legend } | undefined} */
  #survey;
  /** @type {Pen | undefined} Present while the backdrop is up to date. */
  #pen;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#context = contextOf(canvas);
    this.#stopWatching = watchViewport(canvas, (viewport) => {
      this.#viewport = viewport;
      this.#pen = undefined;
      if (this.#scene) this.draw(this.#scene);
    });
  }

  /** The one that the canvas now shows. */
  get camera() {
    return this.#pen?.camera;
  }

  /** @param {Scene} scene */
  draw(scene) {
    const last = this.#scene;
    if (
      scene.report !== last?.report ||
      scene.theme !== last.theme ||
      scene.camera !== last.camera
    ) {
      this.#pen = undefined;
    }
    this.#scene = scene;
    this.#pen ??= this.#drawBackdrop(scene);
    const pen = this.#pen;
    if (!pen) return;

    const { pixelRatio } = pen.camera.viewport;
    pen.context.resetTransform();
    pen.context.drawImage(this.#backdrop.canvas, 0, 0);
    pen.context.scale(pixelRatio, pixelRatio);
    if (scene.poses) drawCrowd(pen, scene.poses);
    drawCurrentGoals(pen, scene.classes ?? []);
    // Last, or on a small plan a teacher at her goal would vanish under its pin.
    if (scene.poses) drawTeachers(pen, scene.poses);
  }

  close() {
    this.#stopWatching();
  }

  /**
   * @param {Scene} scene
   * @returns {Pen | undefined} For the canvas, unless there is no map or no room to draw it.
   */
  #drawBackdrop({ report, theme, camera }) {
    const viewport = this.#viewport;
    if (!report.grid || !viewport || viewport.width < 1 || viewport.height < 1) return undefined;
    if (this.#survey?.report !== report) {
      const plan = new FloorPlan(report.grid);
      this.#survey = { report, plan, legend: new Legend(report, plan) };
    }
    const { plan, legend } = this.#survey;

    const context = this.#backdrop;
    for (const { canvas } of [context, this.#context]) {
      canvas.width = Math.round(viewport.width * viewport.pixelRatio);
      canvas.height = Math.round(viewport.height * viewport.pixelRatio);
    }
    const pen = {
      context,
      camera: camera ?? fitAbove(legend.height(context, viewport.width), viewport, plan),
      palette: PALETTES[theme],
    };
    context.fillStyle = pen.palette.paper;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.scale(viewport.pixelRatio, viewport.pixelRatio);
    drawBuilding(pen, plan);
    drawLandmarks(pen, plan, report);
    drawGoals(pen, report.goals);
    legend.draw(pen);
    return { ...pen, context: this.#context };
  }
}

/**
 * @param {number} legendPixels
 * @param {Viewport} viewport
 * @param {FloorPlan} plan
 */
function fitAbove(legendPixels, viewport, plan) {
  const { least, most } = MARGIN_PIXELS;
  const side = Math.min(Math.max(0.03 * viewport.width, least), most);
  const top = Math.max(side, 3 * least);
  return Camera.fit(viewport, plan, {
    left: side,
    top,
    width: Math.max(viewport.width - 2 * side, 1),
    height: Math.max(viewport.height - 2 * top - legendPixels, 1),
  });
}
