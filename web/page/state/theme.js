// Light or dark: as the system has it, until the user chooses.

/** @import { Theme } from '../../view/palette.js' */

import { computed, effect, signal } from '@preact/signals';
import { readStored, store } from './storage.js';

const STORAGE_KEY = 'firedrill.theme';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = signal(darkQuery.matches);
const chosen = signal(storedChoice());

export const theme = computed(() => chosen.value ?? (systemIsDark.value ? 'dark' : 'light'));

export function applyTheme() {
  darkQuery.addEventListener('change', ({ matches }) => {
    systemIsDark.value = matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
}

export function toggleTheme() {
  chosen.value = theme.value === 'dark' ? 'light' : 'dark';
  store(STORAGE_KEY, chosen.value);
}

/** @returns {Theme | null} */
function storedChoice() {
  const stored = readStored(STORAGE_KEY);
  return stored === 'light' || stored === 'dark' ? stored : null;
}
