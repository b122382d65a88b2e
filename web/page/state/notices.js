// What the top bar has to say about the file or the link that was opened or saved last.

import { signal } from '@preact/signals';

/** @typedef {{ severity: 'error' | 'warning', message: string }} Notice */

export const notice = signal(/** @type {Notice | null} */ (null));

/** @param {string} message */
export function showError(message) {
  notice.value = { severity: 'error', message };
}

/** @param {string} message */
export function showWarning(message) {
  notice.value = { severity: 'warning', message };
}
