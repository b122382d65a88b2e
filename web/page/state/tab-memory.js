// What this tab shows, kept in its history entry. That outlasts a reload, belongs to no other tab,
// and works where storage is off.

/** @typedef {{ draftId?: string, unstored?: import('./draft-store.js').Draft, text?: string }} Shown */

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
  const { href } = location;
  timer = window.setTimeout(
    () => href === location.href && rememberInTab(shown),
    PAUSE_MILLISECONDS,
  );
}
