// Which part of the plan is in view, and where on it the user points.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Position } from '../../view/area.js' */
/** @import { Camera } from '../../view/camera.js' */

import { signal } from '@preact/signals';

/** The user's own view. Without one, the whole map is fitted into the stage. */
export const camera = signal(/** @type {Camera | undefined} */ (undefined));

/** The one that the stage last drew with. */
export const shownCamera = signal(/** @type {Camera | undefined} */ (undefined));

/** Where the pointer hovers or last tapped. */
export const pointer = signal(/** @type {Position | null} */ (null));

/** The height of the legend under the plan. */
export const legendPixels = signal(/** @type {Pixels} */ (0));

export function fitCamera() {
  camera.value = undefined;
}
