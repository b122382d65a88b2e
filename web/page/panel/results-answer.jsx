// The live answer. Loading this file starts the background drills.

/** @import { Answer } from '../state/answer.js' */

import { compareRuns } from '../../lib/index.js';
import { describeDifference } from '../../lib/results/difference.js';
import { describeDrills } from '../../lib/results/drills.js';
import { counted, formatCount } from '../../lib/wording.js';
import {
  answer,
  canRunMore,
  followEdits,
  isCurrent,
  job,
  pinned,
  runMore,
} from '../state/answer.js';
import { AnswerCharts } from './results-charts.jsx';

followEdits();

export function LiveAnswer() {
  const shown = answer.value;
  const isBusy = job.running.value;
  const current = isCurrent.value ? shown : null;
  const waiting = isBusy ? 'Running drills…' : 'No drill has finished yet.';
  return (
    <section class="answer" aria-label="Many drills" aria-busy={isBusy}>
      <p class={`answer-words ${current?.summary.unfinished ? 'failed' : ''}`} aria-live="polite">
        {current ? describeDrills(current.runs) : waiting}
      </p>
      <p class="hint">{describeBasis(current)}</p>
      {job.fault.value && <p class="field-error">The drills could not run: {job.fault.value}</p>}
      {pinned.value && <Difference before={pinned.value} now={current} />}
      <div class="answer-actions">
        <Action
          name="Pin this result"
          disabled={!current || current === pinned.value}
          act={() => {
            pinned.value = current;
          }}
        />
        {pinned.value && (
          <Action
            name="Unpin"
            act={() => {
              pinned.value = null;
            }}
          />
        )}
        <Action
          name={isBusy ? 'Stop' : 'Run more'}
          disabled={!isBusy && current !== null && !canRunMore.value}
          act={isBusy ? () => job.stop() : runMore}
        />
      </div>
      {/* The last charts stay while the next are made, or the panel would jump at each edit. */}
      {shown && (current || isBusy) && (
        <div inert={!current}>
          <AnswerCharts answer={shown} />
        </div>
      )}
    </section>
  );
}

/** @param {Answer | null} current */
function describeBasis(current) {
  if (job.running.value) {
    const { done = 0, total } = job.progress.value ?? {};
    return total ? `${formatCount(done)} of ${counted(total, 'drill')} done.` : 'Starting…';
  }
  if (!current) return 'Run more tries again, with no limit on the time.';
  const { length } = current.runs;
  const stopped =
    length < current.wanted ? ` Stopped short of ${formatCount(current.wanted)}.` : '';
  return `From ${counted(length, 'drill')}.${stopped}`;
}

/** @param {{ name: string, disabled?: boolean, act: () => void }} props */
function Action({ name, disabled, act }) {
  return (
    <button type="button" class="button outlined" disabled={disabled} onClick={act}>
      {name}
    </button>
  );
}

/** @param {{ before: Answer, now: Answer | null }} props */
function Difference({ before, now }) {
  return (
    <div class="difference">
      {now && <p>{compare(before, now)}</p>}
      <p class="hint">
        Pinned: {before.report.title || 'Untitled'}. {describeDrills(before.runs)}
      </p>
    </div>
  );
}

/**
 * @param {Answer} before
 * @param {Answer} now
 */
function compare(before, now) {
  if (before.text === now.text) return 'Change something to see the difference.';
  const names = { a: 'the pinned one', b: 'this result' };
  return describeDifference(compareRuns(before.runs, now.runs), names).join(' ');
}
