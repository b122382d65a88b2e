// Thin walls, which stand on the edges of cells, and the doorways beside them.

/** @import { Report } from '../../lib/index.js' */
/** @import { Box } from '../camera.js' */
/** @import { FloorPlan } from './floor-plan.js' */
/** @import { Pen } from '../pen.js' */

import { areaBetween, SIDES } from '../area.js';
import { rectOf } from '../pen.js';
import { WALL_INSET } from './building.js';
import { SURFACE } from './floor-plan.js';

const THIN_WALL_CELLS = 0.14;

/**
 * @param {Pen} pen
 * @param {Report['thinWalls']} walls
 * @param {string} colour
 * @param {FloorPlan} [plan] With it, an end reaches on to the face of a thick wall.
 */
export function drawThinWalls({ context, camera }, walls, colour, plan) {
  context.beginPath();
  for (const [x, y, side] of walls) {
    const [dx, dy] = SIDES[side];
    for (const way of [-1, 1]) {
      const [alongX, alongY] = [way * dy, way * dx];
      const meetsWall = [0, 1].every(
        (across) => plan?.at(x + alongX + across * dx, y + alongY + across * dy) === SURFACE.wall,
      );
      const reach = meetsWall ? 0.5 + WALL_INSET : 0.5;
      context[way < 0 ? 'moveTo' : 'lineTo'](
        camera.snap(camera.pixelX(x + dx / 2 + reach * alongX)),
        camera.snap(camera.pixelY(y + dy / 2 + reach * alongY)),
      );
    }
  }
  context.strokeStyle = colour;
  // An even width lies on whole pixels.
  context.lineWidth = 2 * camera.snap((THIN_WALL_CELLS * camera.scale) / 2) || 1;
  context.lineCap = 'square';
  context.stroke();
  context.lineCap = 'butt';
}

/**
 * @param {Pen} pen
 * @param {Report['doorways']} cells
 */
export function drawDoorways(pen, cells) {
  for (const cell of cells) drawDoorway(pen, pen.camera.box(areaBetween(cell)));
}

/**
 * An exit in outline: whoever stands here counts as out.
 * @param {Pen} pen
 * @param {Box} box
 */
export function drawDoorway({ context, palette }, box) {
  context.fillStyle = `${palette.exit}30`;
  context.fillRect(...rectOf(box));
  context.strokeStyle = palette.exit;
  context.lineWidth = 1;
  context.strokeRect(box.left + 0.5, box.top + 0.5, box.width - 1, box.height - 1);
}
