// The command that does the same as a study, and the scenarios as that command finds them.

/** @import { Other } from './other-scenarios.jsx' */

import { formatScenario } from '../../lib/scenario-text.js';
import { fileStem } from '../file-stem.js';
import { engine } from '../state/engine.js';
import { report, scenarioText } from '../state/scenario.js';

/**
 * A line for a POSIX shell.
 * @param {string[]} words After `firedrill`.
 */
export function commandLine(words) {
  return ['firedrill', ...words].map(quoted).join(' ');
}

/** @param {string} word */
function quoted(word) {
  return /^[\w.,:=/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * The open scenario and the others, with the names and the text that their saved files have. So
 * the command takes the page's CSV for its own, and can finish it.
 * @param {Other[]} [others]
 */
export async function studyScenarios(others = []) {
  const open = { title: report.value.title, example: '', load: async () => scenarioText.value };
  /** @type {{ name: string, text: string }[]} */
  const scenarios = [];
  const files = [];
  for (const { title, example, load } of [open, ...others]) {
    const text = await load();
    if (example) {
      scenarios.push({ name: example, text });
      continue;
    }
    const name = fileName(title, scenarios);
    const { scenario, errors } = engine.check(text);
    scenarios.push({ name, text: scenario && !errors.length ? formatScenario(scenario) : text });
    files.push(`“${title || 'Untitled'}” as ${name}`);
  }
  return { scenarios, files };
}

/**
 * @param {string} title
 * @param {{ name: string }[]} taken
 */
function fileName(title, taken) {
  const stem = fileStem(title);
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? `${stem}.json` : `${stem}-${copy}.json`;
    if (!taken.some((other) => other.name === name)) return name;
  }
}
