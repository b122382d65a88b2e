// What the cards over the plan offer: to undo a loss, and to get at the cause of an error.

/** @import { Problem } from '../../lib/index.js' */
/** @import { Item } from './edits/items.js' */

import { batch, computed } from '@preact/signals';
import { Icon, IconButton } from '../controls/icon.jsx';
import { shownCamera } from '../state/camera.js';
import { chooseClass } from '../state/chosen-class.js';
import { report, undo } from '../state/scenario.js';
import { chooseTool } from './active-tool.js';
import { WAITING } from './edits/finish-edit.js';
import { removeItems } from './edits/items.js';
import { itemOfProblem } from './edits/problem-items.js';
import { announce, announcement } from './loader.js';
import { commit, editable } from './selection.js';

/** @type {Record<Item['type'], string>} */
const NOUNS = {
  place: 'place',
  teacher: 'class',
  goal: 'goal',
  gate: 'gate',
  crowd: 'crowd',
  thinWall: 'thin wall',
  doorway: 'doorway',
  floor: 'storey',
  stair: 'flight',
  lowerStair: 'lower flight',
  closure: 'closure',
};

/** Whether the announcement says all that the errors do. Two cards would hide the plan. */
export const areErrorsAnnounced = computed(() => {
  const [plan, { errors }] = [editable.value, report.value];
  return (
    announcement.value.includes(WAITING) &&
    errors.every((error) => plan && itemOfProblem(plan, error)?.type === 'teacher')
  );
});

export function Announcement() {
  if (!announcement.value) return null;
  const problem = areErrorsAnnounced.value ? report.value.errors[0] : undefined;
  return (
    <div class={`card notice announcement ${problem ? 'error' : 'warning'}`}>
      <Icon name="warning" />
      <p>{announcement.value}</p>
      <div class="remedies">
        <Button text="Undo" onClick={undo} />
        {problem && <Deletion problem={problem} />}
        <IconButton icon="close" label="Dismiss" onClick={() => announce('')} />
      </div>
    </div>
  );
}

/** @param {{ problem: Problem }} props */
export function QuickFixes({ problem }) {
  const plan = editable.value;
  const faulty = plan && itemOfProblem(plan, problem);
  if (!faulty) return null;
  const item = plan.items.find(({ type, key }) => type === faulty.type && key === faulty.key);
  return (
    <div class="remedies">
      {item && <Button text={`Select the ${NOUNS[item.type]}`} onClick={() => show(item)} />}
      <Deletion problem={problem} />
    </div>
  );
}

/** @param {{ problem: Problem }} props */
function Deletion({ problem }) {
  const plan = editable.value;
  const faulty = plan && itemOfProblem(plan, problem);
  if (!faulty) return null;
  const note = faulty.type === 'goal' ? 'Removed 1 goal.' : undefined;
  const remove = () =>
    commit(() => ({ scenario: removeItems(plan.scenario, plan.goals, [faulty]), note }));
  return <Button text={`Delete the ${NOUNS[faulty.type]}`} onClick={remove} />;
}

/** @param {{ text: string, onClick: () => void }} props */
function Button({ text, onClick }) {
  return (
    <button type="button" class="button outlined" onClick={onClick}>
      {text}
    </button>
  );
}

/** @param {Item} item */
function show(item) {
  const camera = shownCamera.peek();
  const box = camera?.box(item.area);
  const isInView =
    camera &&
    box &&
    box.left >= 0 &&
    box.top >= 0 &&
    box.left + box.width <= camera.viewport.width &&
    box.top + box.height <= camera.viewport.height;
  batch(() => {
    // Otherwise its pin might be hidden, and a change would go to the chosen class's copy of it.
    if (item.type === 'goal') chooseClass();
    chooseTool('select');
    commit(() => ({ select: item, refit: !isInView }));
  });
}
