/** @import { ComponentChild, ComponentChildren, ComponentType } from 'preact' */

import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from './icon.jsx';

/**
 * A modal dialog, open for as long as it is rendered.
 * @param {{ title: string, onClose: () => void, children: ComponentChildren }} props
 */
export function Dialog({ title, onClose, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike removal, gives the focus back to where it was.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      class="dialog"
      aria-labelledby={titleId}
      onClose={onClose}
      // The backdrop's events have the dialog itself as their target.
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div class="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}

/**
 * @template {object} Props
 * @param {ComponentType<Props & { onClose: () => void }>} Content A dialog.
 * @param {Props} [props]
 * @returns {[open: () => void, dialog: ComponentChild]}
 */
export function useDialog(Content, props = /** @type {Props} */ ({})) {
  const [isOpen, setOpen] = useState(false);
  return [() => setOpen(true), isOpen && <Content {...props} onClose={() => setOpen(false)} />];
}
