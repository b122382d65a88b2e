// The building itself: ground, walls and furniture.

/** @import { Cells } from '../../lib/units.js' */
/** @import { Area } from '../area.js' */
/** @import { Box } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from '../pen.js' */

import { areaOfMap } from '../area.js';
import { CellBitmap } from '../cell-bitmap.js';
import { rectOf } from '../pen.js';
import { SURFACE } from './floor-plan.js';

/** In pixels a cell. Below it no detail would show, and the cells in view may be millions. */
const SMALLEST_DETAILED = 4;
const SMALLEST_GRID = 9;
const HATCH_PIXELS = 8;
/** In cells. A wall is drawn thinner than its cell, so that it has the weight of a real one. */
export const WALL_INSET = 0.27;

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 */
export function drawBuilding(pen, plan) {
  if (pen.camera.scale < SMALLEST_DETAILED) {
    drawAsBitmap(pen, plan);
  } else {
    drawGround(pen, plan);
    drawFurniture(pen, plan);
    drawWalls(pen, plan);
  }
}

/**
 * Marks floor that is closed off.
 * @param {Pen} pen
 * @param {Box} box
 * @param {Path2D} outline Within the box.
 */
export function drawHatching({ context, palette }, { left, top, width, height }, outline) {
  context.save();
  context.fillStyle = palette.sealed;
  context.fill(outline);
  context.clip(outline);
  context.beginPath();
  for (let x = left - height; x < left + width; x += HATCH_PIXELS) {
    context.moveTo(x, top + height);
    context.lineTo(x + height, top);
  }
  context.strokeStyle = palette.hatch;
  context.lineWidth = 1;
  context.stroke();
  context.restore();
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 */
function drawAsBitmap(pen, plan) {
  const area = pen.camera.visibleArea(plan);
  if (area.x1 < area.x0 || area.y1 < area.y0) return;
  const names = /** @type {(keyof typeof SURFACE)[]} */ (Object.keys(SURFACE));
  const colours = names.map((name) => pen.palette[name]);
  new CellBitmap(area, plan.width, plan.surfaces, colours).draw(pen);
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 */
function drawGround(pen, plan) {
  const { context, camera, palette } = pen;
  const area = camera.visibleArea(plan);
  const box = camera.box(area);
  // Ground reaches half a cell further, to the middle of the walls around it.
  const outdoor = outlineOf(pen, plan, [SURFACE.outdoor], 0.5);
  const sealed = outlineOf(pen, plan, [SURFACE.sealed], 0.5);
  const floor = outlineOf(pen, plan, [SURFACE.floor, SURFACE.furniture], 0.5);
  floor.addPath(outlineOf(pen, plan, [SURFACE.exit], WALL_INSET));
  // It ends flush with the faces of the outer walls.
  const site = areaOfMap(plan);

  context.save();
  context.beginPath();
  context.rect(...rectOf(camera.box(site, -WALL_INSET)));
  context.clip();
  context.fillStyle = palette.outdoor;
  context.fill(outdoor);
  if (plan.hasSealedFloor) drawHatching(pen, box, sealed);
  context.fillStyle = palette.floor;
  context.fill(floor);
  if (camera.scale >= SMALLEST_GRID) {
    drawStipple(pen, plan, area);
    context.clip(floor);
    drawGridLines(pen, area);
  }
  context.restore();
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 * @param {number[]} surfaces
 * @param {Cells} margin
 * @returns {Path2D} A rectangle for each run of these surfaces in each row in view.
 */
function outlineOf({ camera }, plan, surfaces, margin) {
  const area = camera.visibleArea(plan);
  const outline = new Path2D();
  for (let y = area.y0; y <= area.y1; y++) {
    for (let x = area.x0; x <= area.x1; x++) {
      const x0 = x;
      while (x <= area.x1 && surfaces.includes(plan.surfaces[y * plan.width + x])) x++;
      if (x > x0) outline.rect(...rectOf(camera.box({ x0, y0: y, x1: x - 1, y1: y }, margin)));
    }
  }
  return outline;
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 * @param {Area} area
 */
function drawStipple({ context, camera, palette }, plan, area) {
  context.fillStyle = palette.stipple;
  for (let y = area.y0; y <= area.y1; y++) {
    for (let x = area.x0; x <= area.x1; x++) {
      if (plan.at(x, y) !== SURFACE.outdoor || (x + y) % 2 === 1) continue;
      context.fillRect(camera.snap(camera.pixelX(x)) - 1, camera.snap(camera.pixelY(y)) - 1, 2, 2);
    }
  }
}

/**
 * @param {Pen} pen
 * @param {Area} area
 */
function drawGridLines({ context, camera, palette }, area) {
  const { left, top, width, height } = camera.box(area);
  context.fillStyle = palette.gridLine;
  for (let x = area.x0; x <= area.x1; x++) {
    context.fillRect(camera.snap(camera.pixelX(x - 0.5)), top, camera.snap(1), height);
  }
  for (let y = area.y0; y <= area.y1; y++) {
    context.fillRect(left, camera.snap(camera.pixelY(y + 0.5)), width, camera.snap(1));
  }
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 */
function drawFurniture({ context, camera, palette }, plan) {
  context.fillStyle = palette.furniture;
  context.strokeStyle = palette.furnitureEdge;
  context.lineWidth = 1;
  for (const area of plan.furniture) {
    const { left, top, width, height } = camera.box(area, -0.1);
    context.beginPath();
    context.roundRect(left + 0.5, top + 0.5, width - 1, height - 1, 0.18 * camera.scale);
    context.fill();
    context.stroke();
  }
}

/**
 * @param {Pen} pen
 * @param {FloorPlan} plan
 */
function drawWalls({ context, camera, palette }, plan) {
  const area = camera.visibleArea(plan);
  context.fillStyle = palette.wall;
  for (let y = area.y0; y <= area.y1; y++) {
    for (let x = area.x0; x <= area.x1; x++) {
      if (plan.at(x, y) !== SURFACE.wall) continue;
      for (const piece of wallPieces(plan, x, y)) context.fillRect(...rectOf(camera.box(piece)));
    }
  }
}

/**
 * A bar along each way that the wall runs, and the corners that lie within a thick wall. A wall
 * that ends reaches the edge of its cell, so that a door has its clear width.
 * @param {FloorPlan} plan
 * @param {Cells} x
 * @param {Cells} y
 * @returns {Area[]} In fractions of cells.
 */
function wallPieces(plan, x, y) {
  /** @type {(dx: number, dy: number) => boolean} */
  const wall = (dx, dy) => plan.at(x + dx, y + dy) === SURFACE.wall;
  /** @type {(west: boolean, south: boolean, east: boolean, north: boolean) => Area} */
  const reaching = (west, south, east, north) => ({
    x0: west ? x : x + WALL_INSET,
    y0: south ? y : y + WALL_INSET,
    x1: east ? x : x - WALL_INSET,
    y1: north ? y : y - WALL_INSET,
  });
  const across = wall(-1, 0) || wall(1, 0);
  const upright = wall(0, -1) || wall(0, 1);
  if (!across || !upright) return [reaching(!upright, !across, !upright, !across)];

  const pieces = [
    reaching(wall(-1, 0), false, wall(1, 0), false),
    reaching(false, wall(0, -1), false, wall(0, 1)),
  ];
  for (const dx of [-1, 1]) {
    for (const dy of [-1, 1]) {
      if (wall(dx, 0) && wall(0, dy) && wall(dx, dy)) {
        pieces.push(reaching(dx < 0, dy < 0, dx > 0, dy > 0));
      }
    }
  }
  return pieces;
}
