// Which part of the plan is in view, and where on it the user points.

/** @import { Camera } from '../../view/camera.js' */

import { signal } from '@preact/signals';

/** The user's own view. Without one, the whole map is fitted into the stage. */
export const camera = signal(/** @type {Camera | undefined} */ (undefined));

/** The one that the stage last drew with. */
export const shownCamera = signal(/** @type {Camera | undefined} */ (undefined));

/** Where the pointer hovers or last tapped. In cells; whole numbers are cell centres. */
export const pointer = signal(/** @type {{ x: number, y: number } | null} */ (null));

/** The height of the legend under the plan, in pixels. */
export const legendPixels = signal(0);

export function fitCamera() {
  camera.value = undefined;
}
