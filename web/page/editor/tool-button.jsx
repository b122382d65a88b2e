/**
 * @param {object} props
 * @param {string} props.label
 * @param {string} [props.keys] Its shortcut.
 * @param {string} props.icon A path in a square of 24, to be stroked.
 * @param {() => void} props.onClick
 * @param {boolean} [props.pressed] Of a tool: whether it is active.
 * @param {boolean} [props.disabled]
 * @param {string} [props.extraClass]
 */
export function ToolButton({ label, keys, icon, onClick, pressed, disabled, extraClass = '' }) {
  return (
    <button
      type="button"
      class={`icon-button tool-button ${extraClass}`}
      aria-label={label}
      aria-pressed={pressed}
      title={keys ? `${label} (${keys})` : label}
      disabled={disabled}
      // A click takes no focus, or Space would press the tool and not play.
      onMouseDown={(event) => {
        event.preventDefault();
        if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      }}
      onClick={onClick}
    >
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={icon} />
      </svg>
      <span class="tool-name">{label}</span>
      {pressed !== undefined && <kbd>{keys}</kbd>}
    </button>
  );
}
