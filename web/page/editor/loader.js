// The editor proper is fetched when it is first needed.

import { signal } from '@preact/signals';
import { onDemand } from '../state/on-demand.js';

const { part, fault, fetch } = onDemand('The editor', () => import('./editor.js'));

export const editor = part;
/** Why the last thing that the user tried was not done. */
export const refusal = signal('');

/**
 * Actions that come before the editor has arrived are kept in order, so no stroke is lost.
 * @param {(editor: typeof import('./editor.js')) => void} [action]
 */
export async function withEditor(action) {
  const loaded = editor.peek() ?? (await fetch());
  if (loaded) action?.(loaded);
  else refusal.value = fault.value;
}
