import { restart, stepBy, togglePlaying } from './state/run.js';

/** @type {Record<string, () => void>} By `KeyboardEvent.key`. */
const SHORTCUTS = {
  ' ': togglePlaying,
  ArrowLeft: () => stepBy(-1),
  ArrowRight: () => stepBy(1),
  Home: restart,
};

export function listenForShortcuts() {
  addEventListener('keydown', (event) => {
    const action = SHORTCUTS[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || isTaken(event)) return;
    event.preventDefault();
    action();
  });
}

/**
 * Whether the key means something to the control that has the focus.
 * @param {KeyboardEvent} event
 */
function isTaken({ key, target, defaultPrevented }) {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  if (key === ' ' && target.matches('[type=range]')) return false;
  if (key === ' ' && target.matches('button, summary')) return true;
  return target.closest('input, select, textarea, [contenteditable], dialog') !== null;
}
