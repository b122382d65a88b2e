/** @import { Source } from './code/language.js' */

import { computed } from '@preact/signals';
import { GOAL_KINDS } from '../../lib/goal-kinds.js';
import { describeGoal } from '../../lib/results/instructions.js';
import { lazy } from '../controls/lazy.jsx';
import { PlanButton } from '../planning/button.jsx';
import { chosenClass, isChosen, scriptOwner, shownGoals } from '../state/chosen-class.js';
import { frame } from '../state/run.js';
import { editScenario, report } from '../state/scenario.js';
import { CodeField } from './code/code-field.jsx';
import { goalContents, goalLines } from './code/contents.js';
import { goalTokens, suggestGoalWords } from './code/goal-language.js';

const GRAMMAR = {
  ...Object.fromEntries(
    Object.entries(GOAL_KINDS).map(([word, { help, ends }]) => [
      `${word} ${ends ? '[PLACE]' : 'PLACE'}`,
      help,
    ]),
  ),
  'front, back': 'After a goal: where the teacher walks.',
  'wait 5s': 'After a place: how long to stay.',
};

const classesUnderWay = computed(() =>
  frame.value?.result.status === 'running' ? frame.value.classes.filter(isChosen) : [],
);

const ClassFields = lazy(
  'The fields of the classes',
  async () => (await import('./class-fields.jsx')).ClassFields,
);

/** Each goal is (c)urrent, (d)one or (a)head. A string changes only when a goal is reached. */
const progress = computed(() => {
  const followers = classesUnderWay.value.filter(
    ({ index }) => chosenClass.value || !report.value.classes[index]?.goals,
  );
  const current = new Set(followers.map(({ goal }) => goal));
  const allOut = frame.value?.result.status === 'evacuated' && frame.value.group.includes(0);
  const firstOpen = current.size > 0 || allOut ? Math.min(...current) : 0;
  return shownGoals.value
    .map((_, goal) => (current.has(goal) ? 'c' : goal < firstOpen ? 'd' : 'a'))
    .join('');
});

/** @type {Record<string, Record<string, string>>} By the letters of `progress`. */
const PROGRESS_ATTRIBUTES = { c: { 'aria-current': 'step' }, d: { 'data-done': '' }, a: {} };

/** @type {Source} */
const SCRIPT = {
  label: 'Goals, one a line',
  placeholder: 'No goals yet',
  contents: computed(() => goalContents(report.value, scriptOwner.value)),
  write(text) {
    const [owner, goals] = [scriptOwner.peek(), text ? text.split('\n') : undefined];
    if (owner === undefined) return editScenario({ goals }, { coalesce: 'goals' });
    const classes = report
      .peek()
      .scenario?.classes?.map((entry, at) =>
        at === owner ? { ...entry, goals: goals ?? [] } : entry,
      );
    editScenario({ classes }, { coalesce: `goals.${owner}` });
  },
  tokens: goalTokens,
  suggest: (before, asked) => suggestGoalWords(before, asked, report.peek()),
  lineAttributes: computed(
    () =>
      new Map(
        shownGoals.value.map(({ index }, goal) => [
          index,
          { 'data-goal': `${goal + 1}`, ...PROGRESS_ATTRIBUTES[progress.value[goal]] },
        ]),
      ),
  ),
};

export function Goals() {
  const { description, grid, classes, teachers } = report.value;
  const owner = scriptOwner.value;
  const hasTeacher = teachers.length > 0;
  const hasClasses = classes.length > 0 || teachers.length > 1 || Boolean(chosenClass.value);
  const shared = hasClasses ? 'The shared script' : "The teacher's script";
  return (
    <>
      {description && <p class="description">{description}</p>}
      {hasClasses && <ClassFields />}
      <h2 class="heading">{owner === undefined ? shared : 'This class’s script'}</h2>
      {goalLines(report.value, owner) ? (
        <CodeField key={owner} source={SCRIPT} />
      ) : (
        <p>The goals cannot be read. Mend the scenario on the Text tab, or undo.</p>
      )}
      {grid && !hasTeacher && (
        <p class="hint">Nobody follows these goals until there is a teacher on the map.</p>
      )}
      <CurrentGoal />
      {hasTeacher && <PlanButton />}
      {hasTeacher && !hasClasses && <ClassFields />}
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
        A place is a name from the map, or <code>x&nbsp;y</code>. Ctrl+Space lists what can come
        next.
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
