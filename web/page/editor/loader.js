// The editor proper is fetched when it is first needed.

/** @typedef {typeof import('./editor.js')} Editor */

import { signal } from '@preact/signals';

export const editor = signal(/** @type {Editor | null} */ (null));
/** Why the last thing that the user tried was not done. */
export const refusal = signal('');

/** @type {((editor: Editor) => void)[] | undefined} */
let waiting;

/**
 * Actions that come before the editor has arrived are kept in order, so no stroke is lost.
 * @param {(editor: Editor) => void} [action]
 */
export function withEditor(action = () => {}) {
  const loaded = editor.peek();
  if (loaded) action(loaded);
  else if (waiting) waiting.push(action);
  else load(action);
}

/** @param {(editor: Editor) => void} first */
async function load(first) {
  const actions = [first];
  waiting = actions;
  const loaded = await import('./editor.js').catch(() => null);
  waiting = undefined;
  if (!loaded) {
    refusal.value = 'The editor could not be fetched. Check the connection and reload the page.';
    return;
  }
  editor.value = loaded;
  for (const action of actions) action(loaded);
}
