// The class that the Goals tab, the pins and the editor's Goal tool are about.

/** @import { Teacher } from '../../lib/index.js' */

import { computed, signal } from '@preact/signals';
import { loads, report } from './scenario.js';

/** `teacher` is as she was last seen, so that the choice outlasts a move and then a renaming. */
const choice = signal(/** @type {{ load: number, teacher?: Teacher }} */ ({ load: -1 }));

/** By its teacher. None stands for all of them. */
export const chosenClass = computed(() => {
  const chosen = choice.value;
  const { load, teacher: last } = chosen;
  if (load !== loads.value || !last) return undefined;
  const { teachers } = report.value;
  const byName = teachers.find(({ name }) => name === last.name);
  const byCell = teachers.find(({ cell }) => `${cell}` === `${last.cell}`);
  // The name of a class with no entry changes as other teachers are drawn.
  const found = last.index < 0 ? (byCell ?? byName) : (byName ?? byCell);
  chosen.teacher = found ?? last;
  return found;
});

/** The chosen class's entry, if it has a script of its own. Otherwise the scenario's is shown. */
export const scriptOwner = computed(() => {
  const index = chosenClass.value?.index ?? -1;
  return report.value.scenario?.classes?.[index]?.goals ? index : undefined;
});

export const shownGoals = computed(
  () => report.value.classes[scriptOwner.value ?? -1]?.goals ?? report.value.goals,
);

/** The goals of the chosen class, or of every script, each with its number in its own. */
export const pinnedGoals = computed(() => {
  const others = chosenClass.value ? [] : report.value.classes.map(({ goals }) => goals ?? []);
  return [shownGoals.value, ...others].flatMap((script) =>
    script.map((goal, index) => ({ ...goal, number: index + 1 })),
  );
});

/** @param {Teacher} [teacher] None for all. */
export function chooseClass(teacher) {
  choice.value = { load: loads.peek(), teacher };
}

/** @param {{ name: string }} state Of a class in a run. */
export function isChosen({ name }) {
  return !chosenClass.value || name === chosenClass.value.name;
}
