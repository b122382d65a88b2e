// The manual's theme: the choice that was made here or on the page, or else the system's.

import './styles.css';
import { effect } from '@preact/signals';
import { applyTheme, theme, toggleTheme } from '../page/state/theme.js';

applyTheme();
addEventListener('DOMContentLoaded', () => {
  const button = /** @type {HTMLButtonElement} */ (document.querySelector('.theme'));
  button.onclick = toggleTheme;
  effect(() => {
    button.textContent = theme.value === 'dark' ? 'Light theme' : 'Dark theme';
    for (const drill of document.querySelectorAll('fire-drill')) {
      drill.setAttribute('theme', theme.value);
    }
  });
  button.hidden = false;
  // On a phone the list of pages would fill the first screen.
  if (matchMedia('(max-width: 800px)').matches) {
    document.querySelector('details')?.removeAttribute('open');
  }
});
