// The walls that are found in the picture, shown before they are added.

/** @import { ImagePixels } from '../state/draft-store.js' */

import { computed, effect, signal } from '@preact/signals';
import { contextOf } from '../../view/pen.js';
import { boundsOf, drawnAt, FLOOR, OUTDOOR, rewriteCells, WALL } from '../editor/edits/cells.js';
import { editScenario, placement, report } from '../state/scenario.js';
import { backgroundImage, placementInCells } from './background-image.js';
import { guessThinnestWall, inkOf, withoutFineLines } from './ink.js';
import { canvasOf } from './read.js';
import { detectWalls } from './walls.js';

const PREVIEW_RGBA = [230, 60, 130, 170];

export const detecting = signal(false);
export const threshold = signal(128);
/** Until the user sets it, it is guessed. */
export const chosenThinnest = signal(/** @type {ImagePixels | undefined} */ (undefined));

effect(() => {
  placement.value;
  detecting.value = false;
  chosenThinnest.value = undefined;
});

const ink = computed(() => {
  const picture = detecting.value && backgroundImage.value?.picture;
  return picture ? inkOf(picture, threshold.value) : null;
});

export const thinnest = computed(() => {
  if (!ink.value || !placement.value) return 1;
  return chosenThinnest.value ?? guessThinnestWall(ink.value, placement.value.pixelMetres);
});

const wallInk = computed(() => ink.value && withoutFineLines(ink.value, thinnest.value));

/** The scenario with the detected walls, and where they are new. Exits and people stay. */
export const proposal = computed(() => {
  const { scenario } = report.value;
  if (!wallInk.value || !placementInCells.value) return null;
  if (!scenario?.map.every((row) => typeof row === 'string')) return null;
  const { width, height } = placementInCells.value.grid;
  const walls = detectWalls(wallInk.value, placementInCells.value);
  const doorways = new Set(report.value.doorways.map(String));
  const image = new ImageData(width, height);
  let count = 0;
  const { map } = rewriteCells(scenario, [boundsOf(scenario)], ([x, y]) => {
    const cell = (height - 1 - y) * width + x;
    if (!walls[cell] || doorways.has(`${x},${y}`)) return undefined;
    if (![FLOOR, OUTDOOR].includes(drawnAt(scenario, [x, y]))) return undefined;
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
