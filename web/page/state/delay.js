// The start delay as it is typed beside the results, and in the report's dialog.

/** @import { Typed } from '../controls/number-input.jsx' */

import { computed, signal } from '@preact/signals';
import { HOW_TO_TYPE_A_TIME } from '../../lib/typed-numbers.js';
import { engine } from './engine.js';
import { describeOnPage } from './problem-words.js';
import { editScenario, report, scenarioText, setParameter } from './scenario.js';

const lastTyped = signal({ typed: /** @type {Typed} */ (undefined), fault: '', scenario: '' });

/** It stays out of the scenario, where an error would take away the results, and its field too. */
export const refusedDelay = computed(() => {
  const { typed, fault, scenario } = lastTyped.value;
  return fault && scenario === scenarioText.value ? { typed, fault } : undefined;
});

/** @param {Typed} typed */
export function typeDelay(typed) {
  const fault = typed === undefined ? '' : faultOf(typed);
  lastTyped.value = { typed, fault, scenario: scenarioText.value };
  if (!fault) setParameter('delay', typed);
}

/** Takes away the delays that classes and crowds have of their own, in one step. */
export function delayEveryone() {
  if (refusedDelay.value) return;
  const { classes, crowds } = report.value.scenario ?? {};
  editScenario({ classes: classes?.map(withoutDelay), crowds: crowds?.map(withoutDelay) });
}

/** @param {{ params?: Record<string, unknown> }} group */
function withoutDelay(group) {
  const { delay: _, ...params } = group.params ?? {};
  return { ...group, params: Object.keys(params).length > 0 ? params : undefined };
}

/** @param {number | string} delay */
function faultOf(delay) {
  if (typeof delay === 'string') {
    const ranges = 'A class can have a range of its own, in the Goals tab.';
    return `"${delay}" is no start delay. ${/\d.*(to|-|–)/.test(delay) ? ranges : HOW_TO_TYPE_A_TIME}`;
  }
  const [error] = engine.check(scenarioText.value, { params: { delay } }).errors;
  return error ? describeOnPage(error) : '';
}
