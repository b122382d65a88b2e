// The fields of the selection, or else the choices of the active tool.

/** @import { Editable } from './selection.js' */
/** @import { ToolListing } from './toolbox.js' */

import { GOAL_KINDS, STOP_WORDS } from '../../lib/goal-kinds.js';
import { counted } from '../../lib/wording.js';
import { NumberField } from '../controls/fields.jsx';
import { Chips } from '../controls/inputs.jsx';
import { ClassChoice, countSharers } from '../panel/class-choice.jsx';
import { report } from '../state/scenario.js';
import { crowdKind, goalWord, strokeMode, supports, tool } from './active-tool.js';
import { resized } from './edits/areas.js';
import { sizeOf } from './edits/shapes.js';
import { commit, deleteSelection, editable, selection } from './selection.js';
import { SelectionFields } from './selection-fields.jsx';
import { ToolButton } from './tool-button.jsx';
import { CROWD_KINDS, TOOLS } from './toolbox.js';

/** @type {[string, string][]} */
const STOPS = STOP_WORDS.map((word) => [word, GOAL_KINDS[word].label]);
const MODES = Object.entries({ draw: 'Draw', erase: 'Erase' });
const BIN = 'M5 7h14M10 7V4.5h4V7M7 7l.8 12.5h8.4L17 7M10.5 11v5M13.5 11v5';

export function ToolOptions() {
  const [plan, selected] = [editable.value, selection.value];
  if (plan && selected) {
    return (
      <>
        <SelectionFields plan={plan} selected={selected} />
        <ToolButton label="Delete" keys="Delete" icon={BIN} onClick={deleteSelection} />
      </>
    );
  }
  /** @type {ToolListing} */
  const { hint, needs } = TOOLS[tool.value];
  if (needs && !supports(needs)) {
    return <p class="hint">The rules in force refuse these. Drag over them to erase them.</p>;
  }
  if (tool.value === 'goal') return <GoalOptions isForOne={plan?.chosenClass !== undefined} />;
  return (
    <>
      {tool.value === 'crowd' && (
        <Chips label="Kind of crowd" options={CROWD_KINDS} chosen={crowdKind} />
      )}
      {(tool.value === 'thinWall' || tool.value === 'doorway') && (
        <Chips label="Mode" options={MODES} chosen={strokeMode} />
      )}
      {tool.value === 'size' && plan && <MapSize plan={plan} />}
      <p class="hint">{hint}</p>
    </>
  );
}

/** @param {{ isForOne: boolean }} props */
function GoalOptions({ isForOne }) {
  const teachers = report.value.teachers.length;
  const sharers = countSharers();
  let { hint } = TOOLS.goal;
  if (teachers > 1 && !isForOne) {
    const whom =
      sharers === teachers
        ? `all ${teachers} teachers`
        : `the ${counted(sharers, 'teacher')} on the shared script`;
    hint = `A click sends ${whom} there. Choose a class to send only one.`;
  }
  return (
    <>
      <Chips label="Kind of goal" options={STOPS} chosen={goalWord} />
      {teachers > 1 && <ClassChoice label="Class of the goal" />}
      <p class="hint">{hint}</p>
    </>
  );
}

/**
 * The top left corner stays where it is.
 * @param {{ plan: Editable }} props
 */
function MapSize({ plan }) {
  const { width, height } = sizeOf(plan.bounds);
  /** @param {Partial<Editable['bounds']>} sides */
  const resize = (sides) => commit(() => resized(plan, { ...plan.bounds, ...sides }));
  return (
    <>
      <NumberField
        inline
        whole
        label="Width"
        value={width}
        onCommit={(to) => resize({ x1: Number(to) - 1 })}
      />
      <NumberField
        inline
        whole
        label="Height"
        value={height}
        onCommit={(to) => resize({ y0: height - Number(to) })}
      />
    </>
  );
}
