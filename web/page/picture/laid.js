// The picture under the open plan. It is no part of the scenario, so no link or draft holds it.

/** @import { Pen } from '../../view/pen.js' */
/** @import { Picture } from './read.js' */

import { computed, effect, signal } from '@preact/signals';
import { contextOf } from '../../view/pen.js';
import { boundsOf, FLOOR, OUTDOOR, rewriteCells, symbolAt, WALL } from '../editor/edits/cells.js';
import { editScenario, loads, report } from '../state/scenario.js';
import { theme } from '../state/theme.js';
import { canvasOf } from './read.js';
import { darkestByCell, detectWalls } from './walls.js';

/**
 * @typedef {object} Laid
 * @property {Picture} picture
 * @property {number} pixelMetres
 * @property {number} right Metres from the map's top left corner to the picture's.
 * @property {number} down
 */

const PREVIEW_RGBA = [230, 60, 130, 170];

/** The one whose scale is being asked for. */
export const unscaled = signal(/** @type {Picture | null} */ (null));
export const laid = signal(/** @type {Laid | null} */ (null));
export const opacity = signal(0.5);
export const detecting = signal(false);
export const threshold = signal(128);

export function removePicture() {
  detecting.value = false;
  laid.value = null;
}

effect(() => {
  loads.value;
  removePicture();
});

const placing = computed(() => {
  const { grid, params } = report.value;
  if (!laid.value || !grid) return null;
  const { picture, pixelMetres, right, down } = laid.value;
  const metres = Number(params.cellMetres);
  const cellPixels = metres / pixelMetres;
  return { picture, grid, cellPixels, right: right / metres, down: down / metres };
});

const darkest = computed(() => {
  const at = detecting.value && placing.value;
  return at ? darkestByCell(at.picture, at.grid, at) : null;
});

/** The scenario with the detected walls, and where they are new. Exits and people stay. */
export const proposal = computed(() => {
  const { scenario } = report.value;
  if (!darkest.value || !scenario?.map.every((row) => typeof row === 'string')) return null;
  const { width, height } = darkest.value;
  const walls = detectWalls(darkest.value, threshold.value);
  const doorways = new Set(report.value.doorways.map(String));
  const image = new ImageData(width, height);
  let count = 0;
  const { map } = rewriteCells(scenario, [boundsOf(scenario)], ([x, y]) => {
    const cell = (height - 1 - y) * width + x;
    if (!walls[cell] || doorways.has(`${x},${y}`)) return undefined;
    if (![FLOOR, OUTDOOR].includes(symbolAt(scenario, [x, y]))) return undefined;
    image.data.set(PREVIEW_RGBA, 4 * cell);
    count++;
    return WALL;
  });
  const preview = canvasOf(width, height);
  contextOf(preview).putImageData(image, 0, 0);
  return { map, count, preview };
});

export function addWalls() {
  const map = proposal.value?.map;
  detecting.value = false;
  if (map) editScenario({ map });
}

export const drawPicture = computed(() => {
  if (!placing.value) return undefined;
  const { picture, grid, cellPixels, right, down } = placing.value;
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
