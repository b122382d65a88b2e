// What is still to be drawn over a picture before there is a drill.

import { computed } from '@preact/signals';
import { SYMBOL } from '../../lib/codes.js';
import { Icon } from '../controls/icon.jsx';
import { setterOf } from '../controls/inputs.jsx';
import { chooseBrush, chooseTool, crowdKind, supports } from '../editor/active-tool.js';
import { BRUSHES } from '../editor/toolbox.js';
import { report } from '../state/scenario.js';
import { backgroundImage } from './background-image.js';
import { detecting } from './detection.js';

/** None once there is a drill, with a class or with adults alone. */
const steps = computed(() => {
  const { grid, crowds, thinWalls } = report.value;
  if (!backgroundImage.value?.picture || !grid) return [];
  /** @type {(symbol: number, kind?: string) => boolean} */
  const has = (symbol, kind) =>
    grid.cells.includes(symbol) || crowds.some((crowd) => crowd.kind === kind);
  const [hasExit, hasTeacher] = [has(SYMBOL.exit), has(SYMBOL.leader)];
  const hasChildren = has(SYMBOL.child, 'child');
  const takesTeacher = supports('classes');
  const hasClass = hasChildren && (hasTeacher || !takesTeacher);
  if (hasExit && (hasClass || has(SYMBOL.adult, 'adult'))) return [];
  return [
    {
      label: 'Walls',
      hint: 'Detect the walls, or draw them. A door is a gap in a wall.',
      isDone: has(SYMBOL.wall) || thinWalls.length > 0,
      begin: () => setterOf(detecting)(true),
    },
    {
      label: 'Exits',
      hint: 'Paint an exit across each way out of the building.',
      isDone: hasExit,
      begin: () => takePencil('E'),
    },
    takesTeacher && {
      label: 'Teachers',
      hint: 'Paint a teacher in each classroom.',
      isDone: hasTeacher,
      begin: () => takePencil('L'),
    },
    {
      label: 'Children',
      hint: 'Drag over the area where each class starts.',
      isDone: hasChildren,
      begin() {
        crowdKind.value = 'child';
        chooseTool('crowd');
      },
    },
  ].filter((step) => step !== false);
});

/** Whether the steps say all that is wrong: a map with no exit always has that one error. */
export const lacksOnlyExit = computed(() => {
  const { grid, errors } = report.value;
  const isExitless = !grid?.cells.includes(SYMBOL.exit) && errors[0]?.key === 'map';
  return steps.value.length > 0 && isExitless && errors.length === 1;
});

export function TracingSteps() {
  const next = steps.value.find(({ isDone }) => !isDone);
  if (!next) return null;
  return (
    <section class="card notice tracing-steps" aria-label="Steps to a drill">
      {steps.value.map((step, index) => (
        <button
          key={step.label}
          type="button"
          class={step === next ? 'button filled' : 'button'}
          aria-current={step === next && 'step'}
          title={step.hint}
          onClick={step.begin}
        >
          {step.isDone ? <Icon name="check" /> : `${index + 1}. `}
          {step.label}
        </button>
      ))}
      <p class="hint">{next.hint}</p>
    </section>
  );
}

/** @param {string} symbol */
function takePencil(symbol) {
  chooseTool('pencil');
  chooseBrush(BRUSHES.find((brush) => brush.symbol === symbol) ?? BRUSHES[0]);
}
