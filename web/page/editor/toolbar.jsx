import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { fitCamera } from '../state/camera.js';
import { canRedo, canUndo, redo, undo } from '../state/scenario.js';
import { chooseTool, isOffered, tool } from './active-tool.js';
import { Brushes } from './brushes.jsx';
import { editor, refusal, withEditor } from './loader.js';
import { ToolButton } from './tool-button.jsx';
import { listTools, TOOLS } from './toolbox.js';
import { zoomIn, zoomOut } from './view-commands.js';

const ICONS = {
  undo: 'M8.5 5 4.5 9l4 4M4.5 9H14a5 5 0 0 1 0 10h-3',
  redo: 'M15.5 5l4 4-4 4M19.5 9H10a5 5 0 0 0 0 10h3',
  zoomIn: 'M6 12h12M12 6v12',
  zoomOut: 'M6 12h12',
  fit: 'M4.5 9V4.5H9M15 4.5h4.5V9M19.5 15v4.5H15M9 19.5H4.5V15',
  help: `M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM9.7 9.7a2.3 2.3 0 1 1 3.4 2
    c-.7.4-1.1.9-1.1 1.6M12 16.5v.1`,
};

const showsHelp = signal(false);

export function openHelp() {
  withEditor(() => {
    showsHelp.value = true;
  });
}

export function Toolbar() {
  return (
    <section class="toolbar" aria-label="Drawing tools">
      {listTools()
        .filter(([, listing]) => isOffered(listing))
        .map(([name, { label, key, icon, startsGroup }]) => (
          <ToolButton
            key={name}
            label={label}
            keys={key}
            icon={icon}
            pressed={name === tool.value}
            extraClass={startsGroup ? 'starts-group' : ''}
            onClick={() => chooseTool(name)}
          />
        ))}
      <ToolButton
        label="Undo"
        keys="Ctrl+Z"
        icon={ICONS.undo}
        extraClass="starts-group"
        disabled={!canUndo.value}
        onClick={undo}
      />
      <ToolButton
        label="Redo"
        keys="Ctrl+Shift+Z"
        icon={ICONS.redo}
        disabled={!canRedo.value}
        onClick={redo}
      />
    </section>
  );
}

/**
 * Tells the styles how far the bar's rows hang over the plan, for the cards there to keep clear.
 * @param {HTMLElement} options
 * @returns {() => void} Stops it.
 */
function publishOverhang(options) {
  const bar = /** @type {HTMLElement} */ (options.parentElement);
  const observer = new ResizeObserver(() => {
    const pixels = Math.max(options.offsetHeight - bar.offsetHeight, 0);
    bar.parentElement?.style.setProperty('--bar-overhang', `${pixels}px`);
  });
  observer.observe(options);
  return () => observer.disconnect();
}

/** Its height never changes, so the plan stays still under the pointer. Further rows hang below. */
export function OptionsBar() {
  const { ToolOptions, HelpDialog, selection } = editor.value ?? {};
  const options = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => publishOverhang(/** @type {HTMLDivElement} */ (options.current)), []);
  const closeHelp = () => {
    showsHelp.value = false;
  };
  return (
    <section
      class={selection?.value ? 'options-bar selecting' : 'options-bar'}
      aria-label="Tool options and view"
    >
      <div class="tool-options" ref={options}>
        {!selection?.value && <Brushes />}
        {ToolOptions ? <ToolOptions /> : <p class="hint">{TOOLS[tool.value].hint}</p>}
      </div>
      <ToolButton
        label="Zoom out"
        keys="−"
        icon={ICONS.zoomOut}
        extraClass="wide-only"
        onClick={zoomOut}
      />
      <ToolButton
        label="Zoom in"
        keys="+"
        icon={ICONS.zoomIn}
        extraClass="wide-only"
        onClick={zoomIn}
      />
      <ToolButton label="Fit the map" keys="0" icon={ICONS.fit} onClick={fitCamera} />
      <ToolButton
        label="Keyboard shortcuts"
        keys="?"
        icon={ICONS.help}
        extraClass="wide-only"
        onClick={openHelp}
      />
      <div class="refusal" aria-live="assertive">
        {refusal.value && <p class="card">{refusal.value}</p>}
      </div>
      {showsHelp.value && HelpDialog && <HelpDialog onClose={closeHelp} />}
    </section>
  );
}
