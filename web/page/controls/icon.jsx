/** @typedef {keyof typeof ICONS} IconName */

/** Paths in a square of 24, to be stroked. */
const ICONS = {
  play: 'M8 5.5v13l10.5-6.5z',
  pause: 'M7.5 6h2v12h-2zM14.5 6h2v12h-2z',
  stepBack: 'M17 6.5v11L9.5 12zM6 6.5v11',
  stepForward: 'M7 6.5v11l7.5-5.5zM18 6.5v11',
  restart: 'M5 5v4.5h4.5M5.3 9.3a7.3 7.3 0 1 1-.2 4.7',
  examples: 'M4.5 4.5h6v6h-6zM13.5 4.5h6v6h-6zM4.5 13.5h6v6h-6zM13.5 13.5h6v6h-6z',
  sun: `M12 8.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM12 3v2M12 19v2M3 12h2M19 12h2
    M5.6 5.6 7 7M17 17l1.4 1.4M5.6 18.4 7 17M17 7l1.4-1.4`,
  moon: 'M19.5 14.5A8 8 0 1 1 9.5 4.5a7.5 7.5 0 0 0 10 10z',
  newFile: 'M13.5 4H6v16h12V8.5zM12 11v5M9.5 13.5h5',
  folder: 'M3.5 18.5v-13h6l2 2.5h9v10.5z',
  download: 'M12 4v10.5M7.5 10.5 12 15l4.5-4.5M5 16.5v3h14v-3',
  share:
    'M10 14l4-4M11 7.5l1.5-1.5a3.9 3.9 0 0 1 5.5 5.5L16.5 13M13 16.5 11.5 18A3.9 3.9 0 0 1 6 12.5L7.5 11',
  manual: 'M12 7c-2-1.7-5-2-8-1.5V18c3-.5 6-.2 8 1.5 2-1.7 5-2 8-1.5V5.5C17 5 14 5.3 12 7v12.5',
  overflow: 'M12 5v1M12 11.5v1M12 18v1',
  bin: 'M5 7h14M9.5 7V4.5h5V7M7 7l.8 12.5h8.4L17 7',
  close: 'M6 6l12 12M18 6 6 18',
  check: 'M5.5 12.5l4.5 4.5 8.5-9.5',
  warning: 'M12 4 3 19.5h18zM12 10v4M12 16.8v.1',
  dice: `M7 4h10a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3z
    M8.5 8.5h.1M15.5 8.5h.1M12 12h.1M8.5 15.5h.1M15.5 15.5h.1`,
};

/** @param {{ name: IconName }} props */
export function Icon({ name }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

/** @param {{ icon: IconName, label: string, onClick: () => void, primary?: boolean }} props */
export function IconButton({ icon, label, onClick, primary }) {
  return (
    <button
      type="button"
      class={primary ? 'icon-button primary' : 'icon-button'}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
