/** @import { Cell } from '../lib/index.js' */

import { chooseBrush, chooseTool } from './editor/in-hand.js';
import { editor, withEditor } from './editor/loader.js';
import { openHelp } from './editor/toolbar.jsx';
import { BRUSHES, listTools } from './editor/toolbox.js';
import { moveView, zoomIn, zoomOut } from './editor/view-commands.js';
import { fitCamera } from './state/camera.js';
import { restart, stepBy, togglePlaying } from './state/run.js';
import { redo, undo } from './state/scenario.js';

const PAN_PIXELS = 60;

/** @type {Record<string, (event: KeyboardEvent) => void>} By `KeyboardEvent.key`, in lower case. */
const PLAIN = {
  ' ': togglePlaying,
  home: restart,
  arrowleft: (event) => arrow(event, [-1, 0]),
  arrowright: (event) => arrow(event, [1, 0]),
  arrowup: (event) => arrow(event, [0, 1]),
  arrowdown: (event) => arrow(event, [0, -1]),
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  0: fitCamera,
  '?': openHelp,
  escape: backOut,
  delete: () => editor.value?.deleteSelection(),
  backspace: () => editor.value?.deleteSelection(),
  ...Object.fromEntries([
    ...listTools().map(([name, { key }]) => [key.toLowerCase(), () => chooseTool(name)]),
    ...BRUSHES.map((brush, index) => [index + 1, () => chooseBrush(brush)]),
  ]),
};

/** @type {typeof PLAIN} */
const WITH_CONTROL = {
  z: ({ shiftKey }) => (shiftKey ? redo() : undo()),
  y: redo,
  a: () => withEditor(({ selectAll }) => selectAll()),
};

export function listenForShortcuts() {
  addEventListener('keydown', (event) => {
    // A browser's autofill sends key events with no key.
    const action = (event.ctrlKey || event.metaKey ? WITH_CONTROL : PLAIN)[
      event.key?.toLowerCase()
    ];
    if (!action || event.altKey || isTaken(event)) return;
    event.preventDefault();
    action(event);
  });
}

/**
 * @param {KeyboardEvent} event
 * @param {Cell} direction
 */
function arrow({ shiftKey }, [x, y]) {
  if (shiftKey) moveView((view) => view.panned(-x * PAN_PIXELS, y * PAN_PIXELS));
  else if (editor.value?.selection.value) editor.value.nudgeSelection([x, y]);
  else if (x !== 0) stepBy(x);
}

/** Gives up the stroke, or else the selection and the tool. */
function backOut() {
  if (editor.value?.cancel()) return;
  editor.value?.deselect();
  chooseTool('select');
}

/**
 * Whether the key means something to the control that has the focus.
 * @param {KeyboardEvent} event
 */
function isTaken({ key, target, defaultPrevented, ctrlKey, metaKey }) {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  if (target.closest('dialog')) return true;
  const hasText = target.closest(
    'input:not([type=range], [type=checkbox], [type=radio]), textarea, [contenteditable]',
  );
  if (hasText || ctrlKey || metaKey) return hasText !== null;
  if (key === ' ') return target.matches('button, summary, select, input:not([type=range])');
  if (/^Arrow(Up|Down)$/.test(key) && target.closest('[role=tabpanel]')) return true;
  return target.matches(/^(Arrow|Home)/.test(key) ? 'input, select' : 'select');
}
