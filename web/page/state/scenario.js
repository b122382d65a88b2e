// The scenario that is open. Its text is the one source: the run, the plan and every panel follow
// from it, and to change anything is to set it.

/** @import { ParamValue, Scenario } from '../../lib/index.js' */

import { builtInDrill } from 'firedrill:examples';
import { computed, signal } from '@preact/signals';
import { formatScenario } from '../../lib/index.js';
import { engine } from './engine.js';

/** In any format that the engine reads. It may be invalid. */
export const scenarioText = signal(builtInDrill);

/** What the engine makes of the text. */
export const report = computed(() => engine.check(scenarioText.value));

/**
 * Replaces parts of the scenario, and removes those that are set to `undefined`. Any value is
 * written as it is: the engine judges it, and the rest of the scenario survives a bad one.
 * @param {{ [Key in keyof Scenario]?: unknown }} changes
 */
export function editScenario(changes) {
  const { scenario } = report.peek();
  if (!scenario) return;
  scenarioText.value = formatScenario(/** @type {Scenario} */ ({ ...scenario, ...changes }));
}

/**
 * @param {string} name
 * @param {ParamValue | undefined} value Without one, the preset decides.
 */
export function setParameter(name, value) {
  editScenario({ params: { ...report.peek().scenario?.params, [name]: value } });
}
