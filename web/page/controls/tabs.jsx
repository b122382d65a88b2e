/** @import { ComponentType } from 'preact' */

import { useSignal } from '@preact/signals';
import { useId } from 'preact/hooks';

/**
 * One stop for the Tab key, and the arrow keys within, as WAI-ARIA describes tabs.
 * @param {{ label: string, tabs: { name: string, Content: ComponentType }[] }} props
 */
export function Tabs({ label, tabs }) {
  const selected = useSignal(0);
  const id = useId();
  const { Content } = tabs[selected.value];

  /** @param {KeyboardEvent} event */
  function selectByKey(event) {
    const now = selected.value;
    const next = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    selected.value = (next + tabs.length) % tabs.length;
    document.getElementById(`${id}-${selected.value}`)?.focus();
  }

  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={selectByKey}>
        {tabs.map(({ name }, index) => (
          <button
            key={name}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === selected.value}
            aria-controls={id}
            tabIndex={index === selected.value ? 0 : -1}
            onClick={() => {
              selected.value = index;
              // On a phone the tabs lie at the foot of the screen, and their contents below it.
              document.getElementById(id)?.parentElement?.scrollIntoView();
            }}
          >
            {name}
          </button>
        ))}
      </div>
      <div
        key={selected.value}
        id={id}
        class="tab-panel"
        role="tabpanel"
        aria-labelledby={`${id}-${selected.value}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it.
        tabIndex={0}
      >
        <Content />
      </div>
    </>
  );
}
