// The class that the Goals tab, the pins and the editor's Goal tool are about.

import { computed, signal } from '@preact/signals';
import { loads, report } from './scenario.js';

const choice = signal({ load: -1, index: -1 });

/** An index into the report's classes, or -1 for all of them. */
export const chosenClass = computed(() => {
  const { load, index } = choice.value;
  return load === loads.value && index < report.value.classes.length ? index : -1;
});

/** The chosen class if it has a script of its own. Otherwise the scenario's script is shown. */
export const scriptOwner = computed(() =>
  report.value.scenario?.classes?.[chosenClass.value]?.goals ? chosenClass.value : undefined,
);

export const shownGoals = computed(
  () => report.value.classes[chosenClass.value]?.goals ?? report.value.goals,
);

/** @param {number} index */
export function chooseClass(index) {
  choice.value = { load: loads.peek(), index };
}

/** @param {{ index: number }} state Of a class in a run. */
export function isChosen({ index }) {
  return chosenClass.value < 0 || index === chosenClass.value;
}
