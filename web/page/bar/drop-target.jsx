import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { openFile } from '../state/documents.js';

/** The whole window takes a dropped file. */
export function DropTarget() {
  /** A drag enters each element before it leaves the last, so this is 0 only outside. */
  const depth = useSignal(0);

  useEffect(() => {
    const listening = new AbortController();
    /**
     * @param {'dragenter' | 'dragover' | 'dragleave' | 'drop'} type
     * @param {(files: FileList) => void} [handle]
     */
    const listen = (type, handle) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          // Otherwise a text editor under the pointer would paste the file in.
          event.stopPropagation();
          handle?.(event.dataTransfer.files);
        },
        { capture: true, signal: listening.signal },
      );
    listen('dragenter', () => depth.value++);
    listen('dragover');
    listen('dragleave', () => {
      depth.value = Math.max(depth.value - 1, 0);
    });
    listen('drop', (files) => {
      depth.value = 0;
      if (files.length === 0) return;
      document.querySelector('dialog')?.close();
      openFile(files[0]);
    });
    return () => listening.abort();
  }, [depth]);

  return depth.value > 0 ? <p class="drop-target">Drop the file to open it</p> : null;
}
