// Fetches the editing code when it is first needed, and holds its messages to the user.

import { computed, signal } from '@preact/signals';
import { onDemand } from '../state/on-demand.js';
import { edits, loads } from '../state/scenario.js';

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

const lastNote = signal({ when: '', note: '' });
const now = () => `${loads.value} ${edits.value}`;

/** What the last edit took away, until the next. */
export const announcement = computed(() =>
  lastNote.value.when === now() ? lastNote.value.note : '',
);

/** @param {string} note Of the edit that was just made. The editor shows it, with an Undo. */
export function announce(note) {
  lastNote.value = { when: now(), note };
  withEditor();
}
