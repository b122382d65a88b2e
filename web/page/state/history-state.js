// What this tab shows, kept in its history entry. That outlasts a reload, belongs to no other tab,
// and works where storage is off.

/**
 * @typedef {object} Shown
 * @property {string} [draftId]
 * @property {import('./draft-store.js').Draft} [unstored]
 * @property {string} [text] Of what is no draft.
 * @property {string} [file] The name of the file that the text came from.
 */

/** Safari allows 100 changes of history in 30 seconds. */
const PAUSE_MILLISECONDS = 350;

let timer = 0;

/** @returns {Shown} */
export function shownInTab() {
  return history.state ?? {};
}

/**
 * Also drops the link from the address, since it is no longer what the tab shows.
 * @param {Shown} shown
 */
export function rememberInTab(shown) {
  clearTimeout(timer);
  try {
    history.replaceState(shown, '', location.href.split('#')[0]);
  } catch {
    // It is too large for history. A reload then shows the latest draft.
  }
}

/**
 * For what changes with every key.
 * @param {Shown} shown
 */
export function rememberInTabSoon(shown) {
  clearTimeout(timer);
  timer = window.setTimeout(() => rememberInTab(shown), PAUSE_MILLISECONDS);
}

/** @param {() => void} listener Hears of a new link in the address, and of Back and Forward. */
export function onNavigation(listener) {
  // Not "hashchange": once a link is edited, its entry has the same address as the one before.
  addEventListener('popstate', () => {
    clearTimeout(timer);
    listener();
  });
}
