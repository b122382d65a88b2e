// The way in. All of this folder is fetched when the first picture is opened.

import { notice } from '../state/notices.js';
import { underlay } from '../state/underlay.js';
import { PictureControls } from './controls.jsx';
import { drawPicture, unscaled } from './laid.js';
import { readPicture } from './read.js';

/**
 * Asks for the picture's scale. Nothing on the page changes until that is given.
 * @param {File} file
 */
export async function openPicture(file) {
  unscaled.value = await readPicture(file);
  notice.value = null;
  underlay.value = { draw: drawPicture, Controls: PictureControls };
}
