// What a visitor does in the editors of the goals and of the whole text.

import { chord, openText, paste, waitForText } from './actions.js';

export async function selectAllInEditor(page) {
  await page.click('.code-field');
  await page.waitForSelector('.cm-focused');
  await chord(page, 'Control', 'a');
}

export function waitForLines(page, lines) {
  return page.waitForFunction(
    (text) =>
      [...document.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n') ===
      text,
    {},
    lines.join('\n'),
  );
}

export async function complete(page, typed, word, key) {
  await page.keyboard.type(typed);
  const list = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)';
  await waitForText(page, `${list} [aria-selected] .cm-completionLabel`, word);
  await page.keyboard.press(key);
}

export async function enterScenario(page, text) {
  await openText(page);
  await selectAllInEditor(page);
  await paste(page, text);
}
