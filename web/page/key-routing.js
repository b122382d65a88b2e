// Whether a key belongs to the control that has the focus, or to the page.

const TEXT_FIELDS =
  'input:not([type=range], [type=checkbox], [type=radio], [type=color]), textarea, [contenteditable]';
const MOVING_KEYS = /^(Arrow|Home|End|Page)/;

/** Whether the pointer was used after the last key. */
let isPointing = false;
/** The focus that a click leaves behind does not mean that the user wants to type there. */
let wasClicked = false;

export function watchFocus() {
  /** @type {(type: string, listener: () => void) => void} */
  const listen = (type, listener) => addEventListener(type, listener, { capture: true });
  listen('pointerdown', () => {
    isPointing = wasClicked = true;
  });
  listen('keydown', () => {
    isPointing = false;
  });
  listen('focusin', () => {
    wasClicked = isPointing;
  });
}

/**
 * @param {KeyboardEvent} event
 * @returns {'undo' | 'redo' | undefined}
 */
export function historyCommand({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  if (/^z$/i.test(key)) return shiftKey ? 'redo' : 'undo';
  return /^y$/i.test(key) ? 'redo' : undefined;
}

/**
 * Whether the key is the focused control's. A field with `data-page-history` leaves undo, redo and
 * Escape to the page.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} control
 */
export function isForControl(event, control) {
  const { key, ctrlKey, metaKey } = event;
  if (control.closest(TEXT_FIELDS)) {
    const isShared = historyCommand(event) || (key === 'Escape' && !event.isComposing);
    return !(isShared && control.matches('[data-page-history]'));
  }
  if (ctrlKey || metaKey) return false;
  if (key === ' ') {
    return !wasClicked && control.matches('button, summary, select, input:not([type=range])');
  }
  if (!MOVING_KEYS.test(key)) return false;
  if (control.matches('select')) return !wasClicked;
  const scrolls = /Up|Down/.test(key) && control.closest('[role=tabpanel]') !== null;
  return scrolls || control.matches('input');
}

/**
 * Keeps a control from acting on a key that is not its own. A closed list would take any letter
 * as the choice of the option that starts with it.
 * @param {KeyboardEvent} event
 * @param {HTMLElement} control
 */
export function withholdKey(event, control) {
  const { key, ctrlKey, metaKey } = event;
  if (ctrlKey || metaKey) return;
  const isList = control.matches('select');
  const isMove = MOVING_KEYS.test(key);
  if (isList && (key.length === 1 || isMove)) event.preventDefault();
  // A key would light the focus ring, on a control that does not take it.
  if (wasClicked && (key === ' ' || (isList && isMove))) control.blur();
}
