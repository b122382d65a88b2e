/** @import { ComponentChild, ComponentChildren, ComponentType } from 'preact' */

import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { edits, scenarioText } from '../state/scenario.js';
import { IconButton } from './icon.jsx';

/** @type {{ text: string, edits: number }[]} The scenario as each found it. The last is on top. */
export const openDialogs = [];

/**
 * A modal dialog, open for as long as it is rendered.
 * @param {{ title: string, onClose: () => void, children: ComponentChildren }} props
 */
export function Dialog({ title, onClose, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const titleId = useId();
  useLayoutEffect(() => {
    const element = /** @type {HTMLDialogElement} */ (dialog.current);
    const opened = { text: scenarioText.peek(), edits: edits.peek() };
    const changes = new MutationObserver(() => keepFocus(element));
    element.showModal();
    openDialogs.push(opened);
    changes.observe(element, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    return () => {
      changes.disconnect();
      openDialogs.splice(openDialogs.indexOf(opened), 1);
      // Closing, unlike removal, gives the focus back to where it was.
      element.close();
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      class="dialog"
      tabIndex={-1}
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
 * The focus would fall out of the dialog when its control is removed or disabled.
 * @param {HTMLDialogElement} dialog
 */
function keepFocus(dialog) {
  const focused = document.activeElement;
  if (dialog.contains(focused) && !focused?.matches(':disabled')) return;
  /** @type {HTMLElement} */ (dialog.querySelector('[autofocus]') ?? dialog).focus();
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
