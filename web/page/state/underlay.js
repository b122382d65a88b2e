// Where a picture of the plan joins the stage, once its code has been fetched.

import { signal } from '@preact/signals';

/**
 * @typedef {object} Underlay
 * @property {{ value: ((pen: import('../../view/pen.js').Pen) => void) | undefined }} draw
 * @property {import('preact').FunctionComponent} Controls
 */

export const underlay = signal(/** @type {Underlay | null} */ (null));
