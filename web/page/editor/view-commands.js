/** @import { Camera } from '../../view/camera.js' */

import { moveCamera } from '../state/camera.js';
import { report } from '../state/scenario.js';

const ZOOM_STEP = 1.25;

/** @param {(view: Camera) => Camera} change */
export function moveView(change) {
  moveCamera(change, report.peek().grid);
}

export function zoomIn() {
  moveView((view) => view.zoomed(ZOOM_STEP));
}

export function zoomOut() {
  moveView((view) => view.zoomed(1 / ZOOM_STEP));
}
