/** @import { ComponentChildren } from 'preact' */

import { useSignal } from '@preact/signals';

/**
 * A heading that hides its contents until it is opened.
 * @param {{ title: string, note?: string, faulty?: boolean, children: ComponentChildren }} props
 *   While it is `faulty`, it says so even when closed.
 */
export function Fold({ title, note, faulty, children }) {
  const isOpen = useSignal(false);
  return (
    <details
      class="fold"
      onToggle={({ currentTarget }) => {
        isOpen.value = currentTarget.open;
      }}
    >
      <summary>
        {title}{' '}
        {faulty ? <span class="field-error">has an error</span> : <span class="hint">{note}</span>}
      </summary>
      {isOpen.value && children}
    </details>
  );
}
