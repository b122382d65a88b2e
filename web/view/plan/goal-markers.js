// The goals of the script, as numbered pins, and the way between them.

/** @import { Cell, Goal, Report } from '../../lib/index.js' */
/** @import { Pixels } from '../../lib/units.js' */
/** @import { Box, Camera } from '../camera.js' */
/** @import { Frame } from '../playback/frame.js' */
/** @import { Pen } from '../pen.js' */
/** @import { Scene } from '../renderer.js' */

import { changesFloor } from '../../lib/areas.js';
import { exitNear } from '../../lib/exits.js';
import { clamp } from '../camera.js';
import { FULL_TURN, font } from '../pen.js';

/**
 * @typedef {object} Pin
 * @property {Pixels} x Of its point.
 * @property {Pixels} y
 * @property {Pixels} radius Of its head.
 */

/** From a pin's point up to the centre of its head, in radii. */
const STEM = 1.55;

/**
 * Every goal that has a place, and the exits to which routes lead though no goal names them.
 * @param {Pen} pen
 * @param {Scene} scene
 */
export function drawGoals(pen, scene) {
  const { report, routes = [] } = scene;
  /** @type {NonNullable<Scene['goals']>} */
  const goals = scene.goals ?? report.goals;
  for (const [group, legs] of routes.entries()) {
    const end = routePinCell(scene, group);
    if (end) drawPin(pen, pinAt(pen.camera, end), legs.length, false);
  }
  // Backwards, so that of two goals in one place the earlier lies on top.
  for (const [index, goal] of [...goals.entries()].reverse()) {
    if (goal.cell) drawPin(pen, pinAt(pen.camera, goal.cell), goal.number ?? index + 1, false);
  }
}

/**
 * The goal that each class is heading for.
 * @param {Pen} pen
 * @param {Scene} scene
 */
export function drawCurrentGoals(pen, scene) {
  for (const state of scene.classes ?? []) {
    drawPin(pen, pinAt(pen.camera, currentPinCell(scene, state)), state.goal + 1, true);
  }
}

/**
 * @param {Scene} scene
 * @param {Frame['classes'][number]} state
 * @returns {Cell}
 */
export function currentPinCell(scene, { cell, goal, group }) {
  const isLast = goal + 1 === scene.routes?.[group]?.length;
  return (isLast && routePinCell(scene, group)) || cell;
}

/**
 * An exit that a class's script does not name has its pin where the route meets it, which on a
 * wide exit is not the cell by which the engine knows it.
 * @param {Pick<Scene, 'report' | 'roster' | 'routes'>} scene
 * @param {number} group
 * @returns {Cell | undefined}
 */
export function routePinCell({ report, roster, routes }, group) {
  const legs = routes?.[group] ?? [];
  const end = legs.at(-1)?.at(-1);
  const script = report.classes[roster?.[group]?.index ?? -1]?.goals ?? report.goals;
  const named = script[legs.length - 1]?.cell;
  return end && named && exitNear(report, end) === exitNear(report, named) ? undefined : end;
}

/**
 * Each teacher's way from goal to goal, as a dotted line.
 * @param {Pen} pen
 * @param {Cell[][][]} routes By class, then by goal: the corners of the way.
 * @param {Report['stairs']} stairs
 */
export function drawRoutes({ context, camera, palette }, routes, stairs) {
  const width = clamp(0.16 * camera.scale, 1.5, 3.5);
  context.save();
  context.beginPath();
  for (const corners of routes.map((legs) => legs.flat())) {
    for (const [index, [x, y]] of corners.entries()) {
      const starts = index === 0 || changesFloor(stairs, corners[index - 1], [x, y]);
      context[starts ? 'moveTo' : 'lineTo'](camera.pixelX(x), camera.pixelY(y));
    }
  }
  context.strokeStyle = palette.teacher;
  context.globalAlpha = 0.7;
  context.lineWidth = width;
  context.lineCap = 'round';
  context.setLineDash([0.01, 2.4 * width]);
  context.stroke();
  context.restore();
}

/**
 * @param {Camera} camera
 * @param {Pick<Goal, 'cell'>[]} goals
 * @returns {Box[]} What their pins cover.
 */
export function pinBoxes(camera, goals) {
  return goals.flatMap(({ cell }) => {
    if (!cell) return [];
    const { x, y, radius } = pinAt(camera, cell);
    const height = (STEM + 1) * radius;
    return { left: x - radius, top: y - height, width: 2 * radius, height };
  });
}

/**
 * @param {Pen} pen
 * @param {Pin} pin
 * @param {number} number
 * @param {boolean} isCurrent
 */
export function drawPin({ context, palette }, { x, y, radius }, number, isCurrent) {
  const headY = y - STEM * radius;
  // The stem's sides touch the head at this angle from straight down.
  const tangent = Math.acos(1 / STEM);
  context.beginPath();
  context.moveTo(x, y);
  context.arc(x, headY, radius, FULL_TURN / 4 + tangent, FULL_TURN / 4 - tangent);
  context.closePath();
  context.fillStyle = isCurrent ? palette.currentGoal : palette.floor;
  context.fill();
  context.strokeStyle = isCurrent ? palette.onCurrentGoal : palette.faintInk;
  context.lineWidth = isCurrent ? 1.5 : 1;
  context.lineJoin = 'round';
  context.stroke();

  context.fillStyle = isCurrent ? palette.onCurrentGoal : palette.faintInk;
  context.font = font(Math.round(1.2 * radius), 700);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillText(String(number), x, headY + 0.5, 1.6 * radius);
}

/**
 * @param {Camera} camera
 * @param {Cell} cell
 * @returns {Pin}
 */
function pinAt(camera, [x, y]) {
  return {
    x: camera.pixelX(x),
    // Above the centre, so that it does not hide whoever stands there.
    y: camera.pixelY(y + 0.25),
    radius: clamp(0.55 * camera.scale, 7, 12),
  };
}
