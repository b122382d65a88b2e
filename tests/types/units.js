// Checked by `npm run lint -- tsc`, and never run. tsc fails if it accepts any marked line.

/** @import { Shape } from '../../web/lib/drawings/drawing.js' */
/** @import { Raster } from '../../web/lib/drawings/rasterise.js' */
/** @import { Report, Scenario } from '../../web/lib/index.js' */
/** @import { Sheet } from '../../web/lib/report/plan.js' */
/** @import { PointerInput } from '../../web/page/editor/tools/tool.js' */
/** @import { Placement } from '../../web/page/state/draft-store.js' */
/** @import { Camera } from '../../web/view/camera.js' */
/** @import { Poses } from '../../web/view/playback/poses.js' */

import { holds } from '../../web/lib/areas.js';
import { distance } from '../../web/lib/drawings/geometry.js';
import { cellMetresOf, toMetres } from '../../web/lib/units.js';
import { areaBetween } from '../../web/view/area.js';

/** @type {(camera: Camera, poses: Poses, input: PointerInput) => void} */
export function cellsAndPixels(camera, poses, { pixel, point, cell }) {
  poses.nearest(point, camera.toCells(10));
  camera.cellAt(camera.pixelX(cell[0]), pixel.y);
  // @ts-expect-error A point on the canvas is none on the map.
  poses.nearest(pixel, 1);
  // @ts-expect-error Nor do its coordinates make a cell.
  areaBetween([pixel.x, pixel.y]);
  // @ts-expect-error It takes pixels.
  camera.cellAt(...cell);
  // @ts-expect-error People stand on cells.
  camera.panned(poses.x[0], 0);
  // @ts-expect-error Converted twice.
  camera.pixelX(camera.pixelX(0));
}

/** @type {(report: Report, camera: Camera, placement: Placement) => void} */
export function metres(report, camera, { right, marks = [] }) {
  const [{ cell, drawnMetres }] = report.exits;
  toMetres(cell[0], cellMetresOf(report));
  // @ts-expect-error It is in metres already.
  toMetres(drawnMetres, cellMetresOf(report));
  // @ts-expect-error The camera takes cells.
  camera.pixelX(right);
  // @ts-expect-error A picture's pixels are not the canvas's.
  camera.cellAt(marks[0].x, marks[0].y);
}

/** @type {(site: Raster, shape: Shape, sheet: Sheet) => void} */
export function drawingsAndReports({ frame }, { rings: [[drawn]] }, sheet) {
  distance(frame.toCells(drawn), [0, 0]);
  // @ts-expect-error It is still in the drawing's unit.
  distance(drawn, [0, 0]);
  // @ts-expect-error On a sheet, y runs down.
  holds(sheet.area, sheet.at([0, 0]));
}

/** @type {(cell: [number, number], width: number) => Scenario} The library takes plain numbers. */
export function plainNumbers(cell, width) {
  return { map: ['.E'], places: { cell }, gates: [{ from: cell, to: [1, 0], metres: width }] };
}
