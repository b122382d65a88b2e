// Saves each edit. A tab goes on writing to a draft only while no other tab has it open or has
// changed it. In every other case, an edit starts a new draft.

/** @import { Draft } from './draft-store.js' */

import { effect, signal, untracked } from '@preact/signals';
import * as store from './draft-store.js';
import { rememberInTab, rememberInTabSoon, shownInTab } from './history-state.js';
import { showError } from './notices.js';
import { edits, placement, report, scenarioText } from './scenario.js';
import { underlay } from './underlay.js';

/** The draft on screen, as this tab last read or wrote it. None before the first edit. */
export const currentDraft = signal(/** @type {Draft | undefined} */ (undefined));
/** Why work is not being saved. */
export const storageFault = signal(/** @type {'full' | 'off' | null} */ (null));
/** Whether the draft on screen was deleted. The next edit starts another. */
export const isDeleted = signal(false);

/** @type {string | undefined} The name of the file that the work on screen began as. */
let sourceFile;
let hasAskedToPersist = false;
/** Whether `currentDraft` was free when this tab opened it. */
let isOurs = false;

export function saveDraftsAsTyped() {
  if (store.isStorageOff()) storageFault.value = 'off';
  effect(() => {
    if (edits.value > 0) untracked(saveDraft);
  });
  addEventListener('pagehide', release);
  addEventListener('storage', noticeDeletion);
}

/**
 * @param {Draft | undefined} draft The one that is being opened, if it is a draft.
 * @param {string} [file] The name of the file that is being opened.
 */
export function switchDraft(draft, file = draft?.file) {
  release();
  sourceFile = file;
  isDeleted.value = false;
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
  noticeDeletion();
  // There may be room now.
  if (storageFault.value === 'full' && currentDraft.value) saveDraft();
}

/** Whichever tab deleted the open draft, the work stays on screen, and over a reload. */
function noticeDeletion() {
  if (!currentDraft.value || store.readDraft(currentDraft.value.id)) return;
  currentDraft.value = undefined;
  isDeleted.value = true;
  rememberInTab({ text: scenarioText.value, file: sourceFile });
}

function saveDraft() {
  const last = currentDraft.value;
  const isSameDraft =
    last && isOurs && store.readDraft(last.id)?.text === last.text && store.claimDraft(last.id);
  const { title, scenario } = report.value;
  const draft = {
    id: isSameDraft ? last.id : store.newId(),
    // Text that cannot be read for the moment keeps the title that it had.
    title: scenario ? title : (last?.title ?? ''),
    savedAt: Date.now(),
    text: scenarioText.value,
    picture: placement.value,
    file: sourceFile,
  };
  const outcome = store.writeDraft(draft);
  if (isSameDraft) currentDraft.value = draft;
  else switchDraft(draft);

  if (outcome !== 'saved') (isSameDraft ? rememberInTabSoon : rememberInTab)({ unstored: draft });
  else if (shownInTab().draftId !== draft.id || storageFault.value || location.hash)
    rememberInTab({ draftId: draft.id });
  storageFault.value = outcome === 'saved' ? null : outcome;
  if (outcome === 'saved') askToPersist();
}

/** Or a browser may clear the drafts when its disk fills. Firefox asks the user, hence only once. */
function askToPersist() {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  // Plain http has no such API. The list of drafts says that they may go.
  navigator.storage?.persist?.().catch(() => {});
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
