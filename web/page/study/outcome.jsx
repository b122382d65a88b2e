// How far the study is, what it has found, and the command that does the same.

import { describeTimeLeft } from '../../lib/progress.js';
import { formatCount } from '../../lib/wording.js';
import { Warnings } from '../panel/warnings.jsx';
import { scenarioText } from '../state/scenario.js';
import { plan, progress, resume, state, stop } from './job.js';

export function Outcome() {
  if (!plan.value) return null;
  const { Results, command, files, warnings } = plan.value;
  return (
    <>
      <Status />
      <Outdated />
      <Warnings warnings={warnings.value} />
      <Results />
      <h2 class="heading">On the command line</h2>
      <code class="study-command">{command}</code>
      <p class="hint">Save as JSON first: {files.join('; ')}.</p>
    </>
  );
}

function Status() {
  const { done = 0, total = 0, secondsLeft = null } = progress.value ?? {};
  const share = `${formatCount(done)} of ${formatCount(total)} runs`;
  const left = secondsLeft === null ? '' : `, ${describeTimeLeft(secondsLeft)}`;
  const running = state.value === 'running';
  const text = {
    running: total ? `${share}${left}` : 'Starting…',
    stopped: done ? `Stopped after ${share}.` : 'Stopped before any point was finished.',
    done: `Finished: ${formatCount(total)} runs.`,
  }[state.value];
  return (
    <div class="study-status" data-state={state.value}>
      <p class="outcome" role="status" aria-busy={running}>
        {text}
      </p>
      {state.value !== 'done' && (
        <>
          <progress aria-label="Runs finished" value={done} max={total || 1} />
          <button type="button" class="button" onClick={running ? stop : resume}>
            {running ? 'Stop' : 'Go on'}
          </button>
        </>
      )}
    </div>
  );
}

function Outdated() {
  if (plan.value?.text === scenarioText.value) return null;
  return <p class="caution">The scenario has changed. This study is of the earlier one.</p>;
}
