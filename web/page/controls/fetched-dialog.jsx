/** @import { ComponentType } from 'preact' */

import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { showError } from '../state/notices.js';

/** @typedef {ComponentType<{ onClose: () => void }>} Content */

/**
 * A dialog whose code is fetched when it is first opened.
 * @param {{ load: () => Promise<Content>, onClose: () => void }} props
 */
export function FetchedDialog({ load, onClose }) {
  const loaded = useSignal(/** @type {Content | null} */ (null));
  useEffect(() => {
    load().then(
      (content) => {
        loaded.value = content;
      },
      () => {
        showError('That part of the page could not be fetched. Check the connection and reload.');
        onClose();
      },
    );
  }, []);
  return loaded.value && <loaded.value onClose={onClose} />;
}
