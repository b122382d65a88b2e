// What is filled in. It lives outside the tab, so that it outlasts a change of tab.

/** @import { Other } from './other-scenarios.jsx' */

import { computed, signal } from '@preact/signals';
import { DEFAULT_OUTPUT } from '../../lib/studies/sensitivity.js';
import { factors } from './factors.js';
import { outputs } from './outputs.js';

/**
 * @typedef {object} Form
 * @property {'sweep' | 'local' | 'global'} kind
 * @property {string[]} swept One name or two.
 * @property {string[]} inputs Of a sensitivity analysis.
 * @property {Record<string, string>} values What was typed, by name.
 * @property {Other[]} others
 * @property {string} output
 * @property {number | string} runs At each point.
 * @property {boolean} heat Whether to map where people stand, for each value.
 */

const FIRST_INPUTS = 3;

const entered = signal(
  /** @type {Form} */ ({
    kind: 'sweep',
    swept: [],
    inputs: [],
    values: {},
    others: [],
    output: DEFAULT_OUTPUT,
    runs: 20,
    heat: false,
  }),
);

/** What was entered, less what the open scenario does not have. */
export const form = computed(
  /** @returns {Form} */
  () => {
    const { swept, inputs, output } = entered.value;
    const numbers = factors.value.filter(({ isNumber }) => isNumber);
    /** @type {(names: string[], count: number) => string[]} */
    const offered = (names, count) => {
      const kept = names.filter((name) => factors.value.some((each) => each.name === name));
      return kept.length > 0 ? kept : numbers.slice(0, count).map(({ name }) => name);
    };
    return {
      ...entered.value,
      swept: offered(swept, 1),
      inputs: offered(inputs, FIRST_INPUTS),
      output: outputs.value.some(({ name }) => name === output) ? output : DEFAULT_OUTPUT,
    };
  },
);

/** @param {Partial<Form>} changes */
export function change(changes) {
  entered.value = { ...entered.value, ...changes };
}

/** @param {string} name */
export function valuesOf(name) {
  return (
    form.value.values[name] ?? factors.value.find((factor) => factor.name === name)?.values ?? ''
  );
}
