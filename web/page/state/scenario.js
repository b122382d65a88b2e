// The scenario that is open. Its text is the one source: the run, the plan and every panel follow
// from it, and every edit passes through here, so that it can be undone.

/** @import { ParamValue, Scenario } from '../../lib/index.js' */
/** @import { Placement } from './draft-store.js' */
/** @import { State } from './history.js' */

import { builtInDrill } from 'firedrill:examples';
import { batch, computed, signal } from '@preact/signals';
import { formatScenario } from '../../lib/scenario-text.js';
import { fitCamera } from './camera.js';
import { engine } from './engine.js';
import { History } from './history.js';

/** In any format that the engine reads. It may be invalid. */
export const scenarioText = signal(builtInDrill);
/** Of the picture under the plan. It is no part of the scenario, but is undone and kept with it. */
export const placement = signal(/** @type {Placement | undefined} */ (undefined));

/** What the engine makes of the text. */
export const report = computed(() => engine.check(scenarioText.value));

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
    show({ ...present(), text }, loads);
  });
}

/**
 * @param {string} text
 * @param {{ coalesce?: string }} [options] Edits in quick succession with the same `coalesce`,
 *   such as the keys typed into one field, are undone together.
 */
export function setScenarioText(text, { coalesce } = {}) {
  if (text === scenarioText.peek()) return;
  history.record(present(), performance.now(), coalesce);
  show({ ...present(), text }, edits);
}

/**
 * Lays, moves or removes the picture.
 * @param {Placement | undefined} picture
 * @param {string} [text] Of the scenario, if that changes in the same step.
 */
export function placePicture(picture, text = scenarioText.peek()) {
  history.record(present(), performance.now());
  show({ text, picture }, edits);
}

export function undo() {
  if (history.canUndo) show(history.undo(present()), edits);
}

export function redo() {
  if (history.canRedo) show(history.redo(present()), edits);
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

/** @returns {State} */
function present() {
  return { text: scenarioText.peek(), picture: placement.peek() };
}

/**
 * @param {State} state
 * @param {import('@preact/signals').Signal<number>} counter
 */
function show({ text, picture }, counter) {
  batch(() => {
    scenarioText.value = text;
    placement.value = picture;
    canUndo.value = history.canUndo;
    canRedo.value = history.canRedo;
    counter.value = counter.peek() + 1;
  });
}
