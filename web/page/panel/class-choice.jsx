// Which class the Goals tab and the Goal tool are about.

import { batch } from '@preact/signals';
import { Select } from '../controls/inputs.jsx';
import { declareClass, listClasses } from '../editor/edits/classes.js';
import { chooseClass, chosenClass } from '../state/chosen-class.js';
import { editScenario, report } from '../state/scenario.js';

/** @param {{ label: string, id?: string }} props */
export function ClassChoice(props) {
  const classes = listClasses(report.value);
  const chosen = classes.findIndex(({ index }) => index === chosenClass.value);
  return (
    <Select
      {...props}
      value={chosen}
      options={[[-1, 'All classes'], ...classes.map(({ name }, at) => [at, name])]}
      onChange={(at) => takeUpClass(classes[Number(at)])}
    />
  );
}

/**
 * A class gets its entry in the scenario when it is first chosen.
 * @param {import('../editor/edits/classes.js').ListedClass | undefined} listing None for all.
 */
export function takeUpClass(listing) {
  const { scenario } = report.value;
  if (!scenario || !listing) return chooseClass(-1);
  const declared = declareClass(scenario, listing);
  batch(() => {
    if (declared.scenario !== scenario) editScenario(declared.scenario);
    chooseClass(declared.key);
  });
}

/** @returns {number} How many teachers follow the scenario's script. */
export function countSharers() {
  const { classes } = report.value;
  return listClasses(report.value).filter(({ index = -1 }) => !classes[index]?.goals).length;
}
