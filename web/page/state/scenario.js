// The scenario that is open. Its text is the one source: the run, the plan and every panel follow
// from it, and every edit passes through here, so that it can be undone.

/** @import { ParamValue, Report, Scenario } from '../../lib/index.js' */

import { builtInDrill } from 'firedrill:examples';
import { batch, computed, signal } from '@preact/signals';
import { formatScenario } from '../../lib/scenario-text.js';
import { OutOfMemoryError } from '../../lib/wasm.js';
import { fitCamera } from './camera.js';
import { engine } from './engine.js';
import { History } from './history.js';

/** In any format that the engine reads. It may be invalid. */
export const scenarioText = signal(builtInDrill);

/** @type {Report | undefined} Made at the start, while there is memory for it. */
let emptyReport;

/** What the engine makes of the text. */
export const report = computed(() => {
  const text = scenarioText.value;
  emptyReport ??= engine.check('');
  try {
    return engine.check(text);
  } catch {
    // The engine had no room even for the report that says so.
    return { ...emptyReport, errors: [{ message: new OutOfMemoryError().message }] };
  }
});

/** Counts the user's edits, undos and redos. */
export const edits = signal(0);
/** Counts the documents that were opened. */
export const loads = signal(0);
export const canUndo = signal(false);
export const canRedo = signal(false);

let history = new History();

/**
 * Opens another document, whole in view and with nothing to undo.
 * @param {string} text
 */
export function loadScenario(text) {
  history = new History();
  batch(() => {
    fitCamera();
    show(text, loads);
  });
}

/**
 * @param {string} text
 * @param {{ coalesce?: string }} [options] Edits in quick succession with the same `coalesce`,
 *   such as the keys typed into one field, are undone together.
 */
export function setScenarioText(text, { coalesce } = {}) {
  if (text === scenarioText.peek()) return;
  history.record(scenarioText.peek(), performance.now(), coalesce);
  show(text, edits);
}

export function undo() {
  if (history.canUndo) show(history.undo(scenarioText.peek()), edits);
}

export function redo() {
  if (history.canRedo) show(history.redo(scenarioText.peek()), edits);
}

/**
 * Replaces parts of the scenario, and removes those that are set to `undefined`. Any value is
 * written as it is: the engine judges it, and the rest of the scenario survives a bad one.
 * @param {{ [Key in keyof Scenario]?: unknown }} changes
 * @param {{ coalesce?: string }} [options]
 */
export function editScenario(changes, options) {
  const { scenario } = report.peek();
  if (!scenario) return;
  setScenarioText(formatScenario(/** @type {Scenario} */ ({ ...scenario, ...changes })), options);
}

/**
 * @param {string} name
 * @param {ParamValue | undefined} value Without one, the preset decides.
 */
export function setParameter(name, value) {
  const params = { ...report.peek().scenario?.params, [name]: value };
  editScenario({ params }, { coalesce: `params.${name}` });
}

/**
 * @param {string} text
 * @param {import('@preact/signals').Signal<number>} counter
 */
function show(text, counter) {
  batch(() => {
    scenarioText.value = text;
    canUndo.value = history.canUndo;
    canRedo.value = history.canRedo;
    counter.value = counter.peek() + 1;
  });
}
