/** @import { Problem } from '../../lib/index.js' */

import { Icon } from '../controls/icon.jsx';
import { editor } from '../editor/loader.js';
import { describeOnPage } from '../state/problem-words.js';
import { failure } from '../state/run.js';
import { report } from '../state/scenario.js';

/** The engine's errors and warnings. */
export function Problems() {
  const { errors, warnings } = report.value;
  return (
    <div role="alert">
      <ProblemList
        severity="error"
        problems={failure.value ? [...errors, { message: failure.value.message }] : errors}
        note={errors.length > 0 ? 'The drill starts once this is mended.' : ''}
      />
      <ProblemList severity="warning" problems={warnings} />
    </div>
  );
}

/**
 * Only the first is spelled out, since more would hide the plan.
 * @param {{ severity: 'error' | 'warning', problems: Problem[], note?: string }} props
 */
function ProblemList({ severity, problems, note }) {
  if (problems.length === 0) return null;
  const QuickFixes = editor.value?.QuickFixes;
  const hidden = problems.length - 1;
  return (
    <div class={`card notice ${severity}`}>
      <Icon name="warning" />
      <div>
        <p>{describeOnPage(problems[0])}</p>
        <p class="hint">
          {hidden > 0 && `And ${hidden} more. `}
          <span class="note">{note}</span>
        </p>
        {severity === 'error' && QuickFixes && <QuickFixes problem={problems[0]} />}
      </div>
    </div>
  );
}
