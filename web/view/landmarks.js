// Exits, gates and named places, with their labels.

/** @import { Report } from '../lib/index.js' */
/** @import { Area, Box } from './camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from './pen.js' */

import { areaBetween, contains } from './camera.js';
import { SURFACE } from './floor-plan.js';
import { pinBoxes } from './goal-markers.js';
import { Labels } from './labels.js';
import { FULL_TURN, rectOf } from './pen.js';

/** So that an exit can be found on a map of any size. */
const SMALLEST_EXIT_PIXELS = 5;
const SMALLEST_SIGN_PIXELS = 7;

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 * @param {Report} report
 */
export function drawLandmarks(pen, plan, { gates, places, goals }) {
  const { camera, palette } = pen;
  const labels = new Labels(pen, plan, pinBoxes(camera, goals));
  const exitPlaces = places.filter(({ cell }) => plan.at(...cell) === SURFACE.exit);

  for (const area of plan.exits) {
    drawExit(pen, plan, area);
    const place = exitPlaces.find(({ cell }) => contains(area, cell));
    labels.write(place ? `EXIT: ${place.name}` : 'EXIT', camera.box(area), palette.exit, 700);
  }
  for (const { name, from, to } of gates) {
    const box = camera.box(areaBetween(from, to));
    drawGate(pen, box);
    labels.write(name, box, palette.gate);
  }
  for (const { name, cell } of places) {
    if (plan.at(...cell) === SURFACE.exit) continue;
    const box = camera.box(areaBetween(cell));
    drawPlace(pen, box);
    labels.write(name, box, palette.faintInk);
  }
}

/**
 * One cell of an exit.
 * @param {Pen} pen
 * @param {Box} box
 * @param {number | null} heading The way out, in radians clockwise from north, if there is one.
 */
export function drawExitSign({ context, palette }, box, heading) {
  context.fillStyle = palette.exit;
  context.fillRect(...rectOf(box));
  if (box.width < SMALLEST_SIGN_PIXELS) return;

  context.save();
  context.translate(box.left + box.width / 2, box.top + box.height / 2);
  context.scale(box.width, box.width);
  context.beginPath();
  if (heading === null) {
    context.arc(0, 0, 0.22, 0, FULL_TURN);
  } else {
    context.rotate(heading);
    context.moveTo(-0.22, 0.11);
    context.lineTo(0, -0.11);
    context.lineTo(0.22, 0.11);
  }
  context.strokeStyle = palette.floor;
  context.lineWidth = 0.11;
  context.lineCap = 'round';
  context.lineJoin = 'round';
  context.stroke();
  context.restore();
}

/**
 * A dashed line along the longer side of a box.
 * @param {Pen} pen
 * @param {Box} box
 */
export function drawGate({ context, palette }, { left, top, width, height }) {
  context.save();
  context.beginPath();
  if (height >= width) {
    context.moveTo(left + width / 2, top);
    context.lineTo(left + width / 2, top + height);
  } else {
    context.moveTo(left, top + height / 2);
    context.lineTo(left + width, top + height / 2);
  }
  context.strokeStyle = palette.gate;
  context.lineWidth = 2;
  context.setLineDash([4, 3]);
  context.stroke();
  context.restore();
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 * @param {Area} area
 */
function drawExit(pen, plan, area) {
  const { camera } = pen;
  const heading = wayOut(plan, area);
  const margin = Math.max(0, (SMALLEST_EXIT_PIXELS / camera.scale - 1) / 2);
  for (let y = area.y0; y <= area.y1; y++) {
    for (let x = area.x0; x <= area.x1; x++) {
      if (plan.at(x, y) !== SURFACE.exit) continue;
      drawExitSign(pen, camera.box(areaBetween([x, y]), margin), heading);
    }
  }
}

/**
 * An exit in a wall leads away from its one side of floor. One in open floor has no direction.
 * @param {FloorPlan} plan
 * @param {Area} area
 * @returns {number | null} In radians clockwise from north.
 */
function wayOut(plan, { x0, y0, x1, y1 }) {
  // The side that one comes from, to leave north, east, south and west.
  const behind = [
    plan.at(x0, y0 - 1),
    plan.at(x0 - 1, y0),
    plan.at(x0, y1 + 1),
    plan.at(x1 + 1, y0),
  ];
  const side = behind.indexOf(SURFACE.floor);
  return side >= 0 && side === behind.lastIndexOf(SURFACE.floor) ? (side * FULL_TURN) / 4 : null;
}

/**
 * @param {Pen} pen
 * @param {Box} box
 */
function drawPlace({ context, palette }, { left, top, width, height }) {
  context.beginPath();
  context.arc(left + width / 2, top + height / 2, Math.max(1.5, width / 10), 0, FULL_TURN);
  context.fillStyle = palette.faintInk;
  context.fill();
}
