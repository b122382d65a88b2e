// Saves each edit. A tab goes on writing to a draft only while no other tab has it open or has
// changed it. In every other case, an edit starts a new draft.

/** @import { Draft } from './draft-store.js' */

import { effect, signal, untracked } from '@preact/signals';
import * as store from './draft-store.js';
import { showError } from './notices.js';
import { edits, placement, report, scenarioText } from './scenario.js';
import { rememberInTab, rememberInTabSoon, shownInTab } from './tab-memory.js';
import { underlay } from './underlay.js';

/** The draft on screen, as this tab last read or wrote it. None before the first edit. */
export const currentDraft = signal(/** @type {Draft | undefined} */ (undefined));
/** Why work is not being saved. */
export const storageFault = signal(/** @type {'full' | 'off' | null} */ (null));

/** Whether `currentDraft` was free when this tab opened it. */
let isOurs = false;

export function saveDraftsAsTyped() {
  if (store.isStorageOff()) storageFault.value = 'off';
  effect(() => {
    if (edits.value > 0) untracked(saveDraft);
  });
  addEventListener('pagehide', release);
}

/** @param {Draft | undefined} draft The one that is being opened, if it is a draft. */
export function switchDraft(draft) {
  release();
  currentDraft.value = draft;
  placement.value = draft?.picture;
  isOurs = draft !== undefined && store.claimDraft(draft.id);
  if (draft?.picture) fetchUnderlay();
}

/** @param {string} id */
export function deleteDraft(id) {
  const { picture } = store.readDraft(id) ?? {};
  store.removeDraft(id);
  if (picture) underlay.fetch().then((part) => part?.forgetUnusedPicture(picture.id));
  // There may be room now.
  if (storageFault.value === 'full' && currentDraft.value && currentDraft.value.id !== id)
    saveDraft();
}

function saveDraft() {
  const last = currentDraft.value;
  const goesOn =
    last && isOurs && store.readDraft(last.id)?.text === last.text && store.claimDraft(last.id);
  const { title, scenario } = report.value;
  const draft = {
    id: goesOn ? last.id : store.newId(),
    // Text that cannot be read for the moment keeps the title that it had.
    title: scenario ? title : (last?.title ?? ''),
    savedAt: Date.now(),
    text: scenarioText.value,
    picture: placement.value,
  };
  const outcome = store.writeDraft(draft);
  if (goesOn) currentDraft.value = draft;
  else switchDraft(draft);

  if (outcome !== 'saved') (goesOn ? rememberInTabSoon : rememberInTab)({ unstored: draft });
  else if (shownInTab().draftId !== draft.id || storageFault.value || location.hash)
    rememberInTab({ draftId: draft.id });
  storageFault.value = outcome === 'saved' ? null : outcome;
}

/**
 * Takes up a draft that storage refused before the page was reloaded.
 * @param {Draft} draft
 * @returns {Draft}
 */
export function recoverDraft(draft) {
  // Under a new id, since the old one may have moved on in another tab.
  const copy =
    store.readDraft(draft.id)?.text === draft.text ? draft : { ...draft, id: store.newId() };
  const outcome = store.writeDraft(copy);
  storageFault.value = outcome === 'saved' ? null : outcome;
  return copy;
}

async function fetchUnderlay() {
  if (!(await underlay.fetch())) showError(underlay.fault.value);
}

function release() {
  if (currentDraft.value) store.releaseDraft(currentDraft.value.id);
}
