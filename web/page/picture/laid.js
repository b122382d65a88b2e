// The picture under the open plan. It is kept with the draft, but is no part of the scenario, so no
// link or saved file holds it.

/** @import { Picture } from './read.js' */

import { computed, effect, signal } from '@preact/signals';
import { newId } from '../state/draft-store.js';
import { currentDraft, savePlacement } from '../state/drafts.js';
import { notice, showWarning } from '../state/notices.js';
import { report } from '../state/scenario.js';
import { readPicture } from './read.js';
import { forgetUnusedPicture, storedPicture, storePicture } from './store.js';

/** The one whose scale is being asked for. */
export const unscaled = signal(/** @type {Picture | null} */ (null));
export const placement = computed(() => currentDraft.value?.picture);

/** The file that was read last. Without a picture, it could not be. */
const read = signal(/** @type {{ id: string, picture?: Picture } | null} */ (null));
/** Null without a placement, and while its file is being read. */
export const laid = computed(() => (read.value?.id === placement.value?.id ? read.value : null));

/** The placement in cells. */
export const placing = computed(() => {
  const { grid, params } = report.value;
  const picture = laid.value?.picture;
  if (!picture || !placement.value || !grid) return null;
  const { pixelMetres, right, down } = placement.value;
  const metres = Number(params.cellMetres);
  const cellPixels = metres / pixelMetres;
  return { picture, grid, cellPixels, right: right / metres, down: down / metres };
});

effect(() => {
  const id = placement.value?.id;
  if (id !== read.peek()?.id) reopen(id);
});

/**
 * Asks for the picture's scale. Nothing on the page changes until that is given.
 * @param {File} file
 */
export async function openPicture(file) {
  unscaled.value = await readPicture(file);
  notice.value = null;
}

/**
 * @param {Picture} picture One that is laid already keeps its corner.
 * @param {number} pixelMetres
 */
export function layPicture(picture, pixelMetres) {
  const old = placement.value;
  if (old && laid.value?.picture === picture) return savePlacement({ ...old, pixelMetres });
  const id = newId();
  read.value = { id, picture };
  savePlacement({ id, pixelMetres, right: 0, down: 0 });
  storePicture(id, picture.file).catch(() =>
    showWarning('This browser could not store the picture, so it goes when you reload.'),
  );
  if (old) forgetUnusedPicture(old.id);
}

export function removePicture() {
  const old = placement.value;
  savePlacement(undefined);
  if (old) forgetUnusedPicture(old.id);
}

/** @param {string | undefined} id */
async function reopen(id) {
  read.value = null;
  if (!id) return;
  const picture = await storedPicture(id)
    .then(readPicture)
    .catch(() => undefined);
  if (id === placement.value?.id) read.value = { id, picture };
}
