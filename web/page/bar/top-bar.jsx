import { useSignal, useSignalEffect } from '@preact/signals';
import { Icon, IconButton } from '../controls/icon.jsx';
import logo from '../icon.svg';
import { report } from '../state/scenario.js';
import { theme, toggleTheme } from '../state/theme.js';
import { ExamplesDialog } from './examples-dialog.jsx';

export function TopBar() {
  useSignalEffect(() => {
    document.title = [report.value.title, 'firedrill'].filter(Boolean).join(' · ');
  });
  return (
    <header class="top-bar">
      <img src={logo} alt="" width="26" height="26" />
      <span class="brand">firedrill</span>
      <h1>{report.value.title || 'Untitled drill'}</h1>
      <ExamplesButton />
      <IconButton
        icon={theme.value === 'dark' ? 'sun' : 'moon'}
        label={theme.value === 'dark' ? 'Light theme' : 'Dark theme'}
        onClick={toggleTheme}
      />
    </header>
  );
}

function ExamplesButton() {
  const open = useSignal(false);
  /** @param {boolean} value */
  const setOpen = (value) => () => {
    open.value = value;
  };
  return (
    <>
      <button type="button" class="button" aria-haspopup="dialog" onClick={setOpen(true)}>
        <Icon name="examples" />
        <span class="button-label">Examples</span>
      </button>
      {open.value && <ExamplesDialog onClose={setOpen(false)} />}
    </>
  );
}
