// Exits, gates and named places, with their labels.

/** @import { Report } from '../../lib/index.js' */
/** @import { Area } from '../area.js' */
/** @import { Box } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from '../pen.js' */

import { halvesOf, holds } from '../../lib/areas.js';
import { areaBetween, areaOf } from '../area.js';
import { FULL_TURN, font, rectOf } from '../pen.js';
import { closedAreas } from './closures.js';
import { SURFACE } from './floor-plan.js';
import { Labels, shortened } from './labels.js';
import { drawFlight } from './stairs.js';

/** So that an exit can be found on a map of any size. */
const SMALLEST_EXIT_PIXELS = 5;
const SMALLEST_SIGN_PIXELS = 7;

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 * @param {Report} report
 * @param {Box[]} occupied What no label may cover.
 */
export function drawLandmarks(pen, plan, report, occupied) {
  const { exits, gates, places, floors, stairs, closures } = report;
  const { camera, palette } = pen;
  const labels = new Labels(pen, plan, {
    occupied,
    written: floors.map((floor) => drawFloorName(pen, floor)),
    floors: floors.map(({ area }) => camera.box(areaOf(area))),
  });

  for (const [index, area] of plan.exits.entries()) {
    drawExit(pen, plan, area);
    const { name, number } = exits[index];
    const numbered = exits.length > 1 ? `EXIT ${number}` : 'EXIT';
    const label = name === `exit ${number}` ? numbered : `EXIT: ${name}`;
    labels.write(label, camera.box(area), palette.exit, 700);
  }
  for (const { at, area } of closedAreas(plan, closures)) {
    labels.write(`closes at ${at} s`, camera.box(area), palette.closure);
  }
  for (const [index, stair] of stairs.entries()) {
    const { name, down, continues } = stair;
    const title = name || `Stair ${index + 1}`;
    const halves = halvesOf(stair);
    for (const [half, corners] of halves.entries()) {
      const box = camera.box(areaOf(corners));
      const [x, y] = halves[1 - half] ?? [-1, -1];
      const joins = floors.find((floor) => holds(floor.area, [x, y]))?.name ?? '';
      drawFlight(pen, box, down);
      // A stair that joins floors lies between walls, where there is room only for that.
      const label = continues ? `${'↓↑'[half]} ${joins || title}` : title;
      labels.write(label, box, palette.ink);
    }
  }
  for (const { name, from, to, metres } of gates) {
    const box = camera.box(areaBetween(from, to));
    drawGate(pen, box);
    labels.write(name, box, palette.gate, 500, metres ? ` · ${metres} m` : '');
  }
  for (const { name, cell } of places) {
    if (plan.at(...cell) === SURFACE.exit) continue;
    const box = camera.box(areaBetween(cell));
    drawPlace(pen, box);
    labels.write(name, box, palette.faintInk);
  }
}

/**
 * @param {Pen} pen
 * @param {Report['floors'][number]} floor
 * @returns {Box} What the name covers, above the floor's top left corner.
 */
function drawFloorName({ context, camera, palette }, { name, area }) {
  const { left, top, width } = camera.box(areaOf(area));
  context.font = font(13, 700);
  context.textAlign = 'left';
  context.textBaseline = 'bottom';
  context.fillStyle = palette.ink;
  context.fillText(shortened(name), left, top - 2, width);
  return { left, top: top - 17, width: context.measureText(shortened(name)).width, height: 15 };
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
  const margin = Math.max(0, (camera.toCells(SMALLEST_EXIT_PIXELS) - 1) / 2);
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
