/** @import { Offset } from '../view/area.js' */

import { openDialogs } from './controls/dialog.jsx';
import { chooseBrush, chooseTool } from './editor/active-tool.js';
import { editor, withEditor } from './editor/loader.js';
import { openHelp } from './editor/toolbar.jsx';
import { BRUSHES, listTools } from './editor/toolbox.js';
import { moveView, zoomIn, zoomOut } from './editor/view-commands.js';
import { historyCommand, isForControl, watchFocus, withholdKey } from './key-routing.js';
import { fitCamera } from './state/camera.js';
import { restart, stepBy, togglePlaying } from './state/run.js';
import { edits, redo, scenarioText, undo } from './state/scenario.js';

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
  escape: cancelOrDeselect,
  delete: () => editor.value?.deleteSelection(),
  backspace: () => editor.value?.deleteSelection(),
  ...Object.fromEntries([
    ...listTools().map(([name, { key }]) => [key.toLowerCase(), () => chooseTool(name)]),
    ...BRUSHES.map((brush, index) => [index + 1, () => chooseBrush(brush)]),
  ]),
};

/** @type {typeof PLAIN} */
const WITH_CONTROL = {
  a: () => withEditor(({ selectAll }) => selectAll()),
};

export function listenForShortcuts() {
  watchFocus();
  addEventListener('keydown', (event) => {
    const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
    const control = target instanceof HTMLElement ? target : document.body;
    // A browser's autofill sends key events with no key.
    if (!key || altKey || defaultPrevented || isForControl(event, control)) return;
    const command = historyCommand(event);
    if (command) return undoOrRedo(event, command);
    if (openDialogs.length > 0) return;
    withholdKey(event, control);
    const action = (ctrlKey || metaKey ? WITH_CONTROL : PLAIN)[key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
}

/**
 * From a dialog, only the edits that were made in it can be undone and redone.
 * @param {KeyboardEvent} event
 * @param {'undo' | 'redo'} command
 */
function undoOrRedo(event, command) {
  // Otherwise the browser would undo the typing in whichever field had the focus last.
  event.preventDefault();
  const opened = openDialogs.at(-1);
  if (command === 'undo' && opened?.text !== scenarioText.value) undo();
  if (command === 'redo' && opened?.edits !== edits.value) redo();
}

/**
 * @param {KeyboardEvent} event
 * @param {Offset} direction
 */
function arrow({ shiftKey }, [x, y]) {
  if (shiftKey) moveView((view) => view.panned(-x * PAN_PIXELS, y * PAN_PIXELS));
  else if (editor.value?.selection.value) editor.value.nudgeSelection([x, y]);
  else if (x !== 0) stepBy(x);
}

/**
 * Gives up the field, or the stroke, or else the selection and the tool.
 * @param {KeyboardEvent} event
 */
function cancelOrDeselect({ target }) {
  if (target instanceof HTMLInputElement && target.type === 'text') return target.blur();
  if (editor.value?.cancel()) return;
  editor.value?.deselect();
  chooseTool('select');
}
