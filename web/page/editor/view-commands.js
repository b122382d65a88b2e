/** @import { Camera } from '../../view/camera.js' */

import { camera, shownCamera } from '../state/camera.js';
import { report } from '../state/scenario.js';

const ZOOM_STEP = 1.25;

/**
 * Pans or zooms from the present view. Some of the map stays in it.
 * @param {(view: Camera) => Camera} change
 */
export function moveView(change) {
  const [view, { grid }] = [camera.peek() ?? shownCamera.peek(), report.peek()];
  if (view) camera.value = grid ? change(view).keeping(grid) : change(view);
}

export function zoomIn() {
  moveView((view) => view.zoomed(ZOOM_STEP));
}

export function zoomOut() {
  moveView((view) => view.zoomed(1 / ZOOM_STEP));
}
