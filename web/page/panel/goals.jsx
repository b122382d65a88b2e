/** @import { Goal } from '../../lib/index.js' */

import { Icon } from '../controls/icon.jsx';
import { frame, player, stepSeconds } from '../state/run.js';
import { formatCell, formatSeconds } from '../wording.js';

/** @typedef {Pick<Goal, 'kind' | 'cell' | 'place' | 'mode' | 'waitSteps'>} ListedGoal */

/** @type {ListedGoal} It ends a script that names no exit. */
const NEAREST_EXIT = { kind: 'exit', cell: null, place: null, mode: null, waitSteps: 0 };

const VERBS = { gather: 'Gather at', guard: 'Stand guard at', exit: 'Leave by' };
const MODES = { front: 'Teacher in front', back: 'Teacher at the back' };

export function Goals() {
  if (!player.value || !frame.value) return null;
  const { description, goals } = player.value.report;
  const { classes, result } = frame.value;
  const script = goals.at(-1)?.kind === 'exit' ? goals : [...goals, NEAREST_EXIT];

  /** @param {number} index */
  function progressOf(index) {
    if (classes.some(({ goal }) => goal === index)) return 'current';
    if (classes.length === 0) return result.status === 'evacuated' ? 'done' : 'current';
    return classes.every(({ goal }) => goal > index) ? 'done' : 'ahead';
  }

  return (
    <>
      {description && <p class="description">{description}</p>}
      <h2 class="heading">The script</h2>
      <ol class="goals">
        {script.map((goal, index) => (
          <GoalItem key={index} goal={goal} number={index + 1} progress={progressOf(index)} />
        ))}
      </ol>
    </>
  );
}

/** @param {{ goal: ListedGoal, number: number, progress: 'done' | 'current' | 'ahead' }} props */
function GoalItem({ goal: { kind, cell, place, mode, waitSteps }, number, progress }) {
  const details = [
    mode && MODES[mode],
    waitSteps > 0 && `Wait ${formatSeconds(waitSteps * stepSeconds.value)}`,
  ].filter(Boolean);
  return (
    <li class={`goal ${progress}`} aria-current={progress === 'current' ? 'step' : undefined}>
      <span class="goal-number">{number}</span>
      <div>
        <p>
          {VERBS[kind]} <strong>{place ?? (cell ? formatCell(cell) : 'the nearest exit')}</strong>
        </p>
        {details.length > 0 && <p class="hint">{details.join(' · ')}</p>}
      </div>
      {progress === 'done' && <Icon name="check" />}
    </li>
  );
}
