// The picture under the open plan. It is kept with the draft, but is no part of the scenario, so no
// link or saved file holds it.

/** @import { Picture } from './read.js' */

import { computed, effect, signal } from '@preact/signals';
import { cellMetresOf, toCells } from '../../lib/units.js';
import { newId } from '../state/draft-store.js';
import { currentDraft } from '../state/drafts.js';
import { notice, showWarning } from '../state/notices.js';
import { loads, placement, report } from '../state/scenario.js';
import { readPicture } from './read.js';
import { forgetUnusedPicture, storedPicture, storePicture } from './store.js';

/** The one whose scale is being asked for. */
export const pictureToScale = signal(/** @type {Picture | null} */ (null));

/** @type {Map<string, File>} Those that undo or redo may bring back, by id. */
const files = new Map();
const placedId = computed(() => placement.value?.id);
const draftId = computed(() => currentDraft.value?.id);

/** The file that was read last. Without a picture, it could not be. */
const read = signal(/** @type {{ id: string, picture?: Picture } | null} */ (null));
/** Null without a placement, and while its file is being read. */
export const backgroundImage = computed(() =>
  read.value?.id === placement.value?.id ? read.value : null,
);

/** The placement in cells. */
export const placementInCells = computed(() => {
  const { grid } = report.value;
  const picture = backgroundImage.value?.picture;
  if (!picture || !placement.value || !grid) return null;
  const { pixelMetres, right, down } = placement.value;
  const metres = cellMetresOf(report.value);
  const cellPixels = metres / pixelMetres;
  return { picture, grid, cellPixels, right: toCells(right, metres), down: toCells(down, metres) };
});

effect(() => {
  const id = placedId.value;
  if (!id) {
    read.value = null;
    return;
  }
  if (id !== read.peek()?.id) reopen(id);
  // Later, since the edit that takes the picture away has yet to be saved.
  return () => queueMicrotask(() => forgetUnusedPicture(id));
});

// With each new draft too, since deleting the last one has deleted the file.
effect(() => {
  if (draftId.value && placedId.value) keepStored(placedId.value);
});

effect(() => {
  loads.value;
  for (const id of files.keys()) if (id !== placedId.peek()) files.delete(id);
});

/**
 * Asks for the picture's scale. Nothing on the page changes until that is given.
 * @param {File} file
 */
export async function openPicture(file) {
  pictureToScale.value = await readPicture(file);
  notice.value = null;
}

/**
 * @param {Picture} picture That is about to be placed.
 * @returns {string} The id for its placement.
 */
export function idFor(picture) {
  if (backgroundImage.value?.picture === picture) return backgroundImage.value.id;
  const id = newId();
  files.set(id, picture.file);
  read.value = { id, picture };
  return id;
}

/** @param {string} id */
function keepStored(id) {
  const file = files.get(id);
  if (!file) return;
  storePicture(id, file).catch(() =>
    showWarning('This browser could not store the picture, so it goes when you reload.'),
  );
}

/** @param {string} id */
async function reopen(id) {
  read.value = null;
  const picture = await Promise.resolve(files.get(id) ?? storedPicture(id))
    .then(readPicture)
    .catch(() => undefined);
  if (picture) files.set(id, picture.file);
  if (id === placedId.value) read.value = { id, picture };
}
