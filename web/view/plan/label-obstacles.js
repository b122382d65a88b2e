/** @import { Pixels } from '../../lib/units.js' */
/** @import { Box, Camera } from '../camera.js' */
/** @import { Scene } from '../renderer.js' */

import { halvesOf } from '../../lib/areas.js';
import { areaBetween, areaOf } from '../area.js';
import { pinBoxes } from './goal-markers.js';

/** On a small plan a teacher is drawn larger than her cell. */
const TEACHER_MARGIN_CELLS = 0.5;

/**
 * What a label must keep clear of: people at the start, stairs, pins and the legend.
 * @param {Camera} camera
 * @param {Pick<Scene, 'report' | 'routes'>} scene
 * @param {Pixels} legendPixels
 * @returns {Box[]}
 */
export function occupiedBoxes(camera, { report, routes = [] }, legendPixels) {
  const { crowds, stairs, teachers, classes, goals } = report;
  const { width, height } = camera.viewport;
  const stops = routes.flat().map((leg) => ({ cell: leg[leg.length - 1] }));
  return [
    ...[...crowds.map(({ area }) => area), ...stairs.flatMap(halvesOf)].map((area) =>
      camera.box(areaOf(area)),
    ),
    ...teachers.map(({ cell }) => camera.box(areaBetween(cell), TEACHER_MARGIN_CELLS)),
    ...pinBoxes(camera, [...goals, ...classes.flatMap((own) => own.goals ?? []), ...stops]),
    { left: 0, top: height - legendPixels, width, height: legendPixels },
  ];
}
