// Which class the Goals tab and the Goal tool are about.

import { Select } from '../controls/inputs.jsx';
import { chooseClass, chosenClass } from '../state/chosen-class.js';
import { report } from '../state/scenario.js';

/** @param {{ label: string, id?: string }} props */
export function ClassChoice(props) {
  const { teachers } = report.value;
  return (
    <Select
      {...props}
      value={chosenClass.value ? teachers.indexOf(chosenClass.value) : -1}
      options={[[-1, 'All classes'], ...teachers.map(({ name }, at) => [at, name])]}
      onChange={(at) => chooseClass(teachers[Number(at)])}
    />
  );
}

/** @returns {number} How many teachers follow the scenario's script. */
export function countSharers() {
  const { teachers, classes } = report.value;
  return teachers.filter(({ index }) => !classes[index]?.goals).length;
}
