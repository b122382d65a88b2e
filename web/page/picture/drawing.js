/** @import { Pen } from '../../view/pen.js' */

import { computed, signal } from '@preact/signals';
import { theme } from '../state/theme.js';
import { placementInCells } from './background-image.js';
import { proposal } from './detection.js';

export const opacity = signal(0.5);

export const drawPicture = computed(() => {
  if (!placementInCells.value) return undefined;
  const { picture, grid, cellPixels, right, down } = placementInCells.value;
  const [shownTheme, alpha, preview] = [theme.value, opacity.value, proposal.value?.preview];
  return (/** @type {Pen} */ { context, camera }) => {
    context.save();
    context.translate(camera.left, camera.bottom - grid.height * camera.scale);
    context.scale(camera.scale, camera.scale);
    context.save();
    context.globalAlpha = alpha;
    // The floor is opaque. Blended so, the picture shows on it and stays behind the walls.
    context.globalCompositeOperation = shownTheme === 'dark' ? 'lighten' : 'darken';
    context.imageSmoothingEnabled = true;
    const [width, height] = [picture.width / cellPixels, picture.height / cellPixels];
    context.drawImage(picture[shownTheme], right, down, width, height);
    context.restore();
    context.imageSmoothingEnabled = false;
    if (preview) context.drawImage(preview, 0, 0);
    context.restore();
  };
});
