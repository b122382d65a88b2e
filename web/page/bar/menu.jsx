/** @import { ComponentChildren } from 'preact' */
/** @import { IconName } from '../controls/icon.jsx' */

import { useSignal } from '@preact/signals';
import { useEffect, useRef } from 'preact/hooks';
import { Icon } from '../controls/icon.jsx';

/**
 * A button that discloses a few `MenuItem`s.
 * @param {{ icon: IconName, label: string, class?: string, children: ComponentChildren }} props
 */
export function Menu({ icon, label, class: extra = '', children }) {
  const open = useSignal(false);
  const menu = useRef(/** @type {HTMLDivElement | null} */ (null));

  useEffect(() => {
    const element = /** @type {HTMLDivElement} */ (menu.current);
    const listening = new AbortController();
    const { signal } = listening;
    /** @param {Event} event */
    const closeFromOutside = ({ target }) => {
      if (!element.contains(/** @type {Node} */ (target))) open.value = false;
    };
    const close = () => {
      open.value = false;
      element.querySelector('button')?.focus();
    };
    /** @param {KeyboardEvent} event */
    const steer = (event) => {
      if (!open.value) return;
      const items = [...element.querySelectorAll(/** @type {'a'} */ ('.menu-item'))];
      const now = items.findIndex((item) => item.matches(':focus'));
      if (event.key === 'Escape') close();
      else if (event.key === 'ArrowDown') items[(now + 1) % items.length].focus();
      else if (event.key === 'ArrowUp') items.at(Math.max(now, 0) - 1)?.focus();
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('pointerdown', closeFromOutside, { signal, capture: true });
    addEventListener('focusin', closeFromOutside, { signal });
    addEventListener('keydown', steer, { signal, capture: true });
    element.querySelector('.menu-items')?.addEventListener('click', close, { signal });
    return () => listening.abort();
  }, [open]);

  return (
    <div ref={menu} class={`menu ${extra}`}>
      <button
        type="button"
        class="button"
        title={label}
        aria-expanded={open.value}
        onClick={() => {
          open.value = !open.value;
        }}
      >
        <Icon name={icon} />
        <span class="button-label">{label}</span>
      </button>
      <div class="card menu-items" hidden={!open.value}>
        {children}
      </div>
    </div>
  );
}

/** @param {{ label: string, hint?: string, onClick: () => void }} props */
export function MenuItem({ label, hint, onClick }) {
  return (
    <button type="button" class="menu-item" onClick={onClick}>
      {label}
      {hint && <span class="hint">{hint}</span>}
    </button>
  );
}
