/** @import { Source } from './code/language.js' */

import { computed } from '@preact/signals';
import { SYMBOL } from '../../lib/index.js';
import { frame } from '../state/run.js';
import { editScenario, report } from '../state/scenario.js';
import { describeGoal } from '../wording.js';
import { CodeField } from './code/code-field.jsx';
import { goalContents, goalLines } from './code/contents.js';
import { goalTokens, suggestGoalWords } from './code/goal-language.js';

const GRAMMAR = {
  'gather PLACE': 'Walk there, and wait for the class.',
  'guard PLACE': 'Stand there until all have passed.',
  'exit [PLACE]': 'Leave, by the nearest exit if none is named.',
  'front, back': 'After a goal: where the teacher walks.',
  'wait 5s': 'After a place: how long to stay.',
};

const classesUnderWay = computed(() =>
  frame.value?.result.status === 'running' ? frame.value.classes : [],
);

/** A letter for each goal. As a string, it wakes the editor only when a goal is reached. */
const progress = computed(() => {
  const current = new Set(classesUnderWay.value.map(({ goal }) => goal));
  const allOut = frame.value?.result.status === 'evacuated' && frame.value.group.includes(0);
  const firstOpen = current.size > 0 || allOut ? Math.min(...current) : 0;
  return report.value.goals
    .map((_, goal) => (current.has(goal) ? 'c' : goal < firstOpen ? 'd' : 'a'))
    .join('');
});

/** @type {Record<string, Record<string, string>>} By the letters of `progress`. */
const PROGRESS_ATTRIBUTES = { c: { 'aria-current': 'step' }, d: { 'data-done': '' }, a: {} };

/** @type {Source} */
const SCRIPT = {
  label: 'Goals, one a line',
  placeholder: 'gather 5 3',
  contents: computed(() => goalContents(report.value)),
  write: (text) =>
    editScenario({ goals: text ? text.split('\n') : undefined }, { coalesce: 'goals' }),
  tokens: goalTokens,
  suggest: (before, asked) => suggestGoalWords(before, asked, report.peek()),
  lineAttributes: computed(
    () =>
      new Map(
        report.value.goals.map(({ index }, goal) => [
          index,
          { 'data-goal': `${goal + 1}`, ...PROGRESS_ATTRIBUTES[progress.value[goal]] },
        ]),
      ),
  ),
};

export function Goals() {
  const { description, grid } = report.value;
  return (
    <>
      {description && <p class="description">{description}</p>}
      <h2 class="heading">The teacher's script</h2>
      {goalLines(report.value) ? (
        <CodeField source={SCRIPT} />
      ) : (
        <p>The goals cannot be read. Mend the scenario on the Text tab, or undo.</p>
      )}
      {grid && !grid.cells.includes(SYMBOL.leader) && (
        <p class="hint">Nobody follows these goals until there is a teacher on the map.</p>
      )}
      <CurrentGoal />
      <h2 class="heading">How to write it</h2>
      <dl class="grammar">
        {Object.entries(GRAMMAR).map(([form, meaning]) => (
          <div key={form}>
            <dt>
              <code>{form}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        A place is a name from the map, or <code>x y</code>. Ctrl+Space lists what can come next.
      </p>
    </>
  );
}

function CurrentGoal() {
  const goals = new Set(classesUnderWay.value.map((state) => describeGoal(state, report.value)));
  return (
    <p class="current-goal hint">
      {goals.size > 0 && `Now: ${[...goals].slice(0, 3).join(' · ')}`}
    </p>
  );
}
