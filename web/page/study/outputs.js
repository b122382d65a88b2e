// The columns of a sweep by point that a study can chart.

import { computed } from '@preact/signals';
import { report } from '../state/scenario.js';

const GENERAL = [
  ['seconds.mean', 'Mean time (s)'],
  ['seconds.p50', 'Median time (s)'],
  ['seconds.p95', '95th percentile of time (s)'],
  ['seconds.max', 'Longest time (s)'],
  ['seconds.sd', 'Standard deviation of time (s)'],
  ['steps.mean', 'Mean time (steps)'],
  ['unfinished', 'Unfinished runs'],
  ['J_stac', 'J_stac (persons/step)'],
  ['J_lin.slope', 'Slope of J_lin (persons/step²)'],
  ['J_lin.min', 'Least J_lin (persons/step)'],
  ['J_lin.max', 'Greatest J_lin (persons/step)'],
];

export const outputs = computed(() =>
  [
    ...GENERAL,
    ...report.value.gates.flatMap(({ name }) => [
      [`gate.${name}.flow`, `Flow at ${name} (persons/s)`],
      [`gate.${name}.count`, `People through ${name}`],
    ]),
  ].map(([name, label]) => ({ name, label })),
);

/** @param {string} name */
export function outputColumn(name) {
  return outputs.peek().find((output) => output.name === name) ?? { name, label: name };
}
