// The live answer. Loading this file starts the background drills.

/** @import { Answer } from '../state/answer.js' */

import { compareRuns } from '../../lib/index.js';
import { formatCount } from '../../lib/wording.js';
import {
  answer,
  canRunMore,
  fault,
  followEdits,
  isCurrent,
  pinned,
  progress,
  runMore,
  stop,
} from '../state/answer.js';
import { AnswerCharts } from './results-charts.jsx';
import { describeDifference, describeDrills } from './results-wording.js';

followEdits();

export function LiveAnswer() {
  const shown = answer.value;
  const isBusy = progress.value !== null;
  const current = isCurrent.value ? shown : null;
  const waiting = isBusy ? 'Running drills…' : 'No drill has finished yet.';
  return (
    <section class="answer" aria-label="Many drills" aria-busy={isBusy}>
      <p class={`answer-words ${current?.summary.unfinished ? 'failed' : ''}`} aria-live="polite">
        {current ? describeDrills(current.runs) : waiting}
      </p>
      <p class="hint">{describeBasis(current)}</p>
      {fault.value && <p class="field-error">The drills could not run: {fault.value}</p>}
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
          act={isBusy ? stop : runMore}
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
  if (progress.value) {
    return `${formatCount(progress.value.done)} of ${formatCount(progress.value.total)} drills done.`;
  }
  if (!current) return 'Run more tries again, with no limit on the time.';
  const { length } = current.runs;
  const stopped =
    length < current.wanted ? ` Stopped short of ${formatCount(current.wanted)}.` : '';
  return `From ${formatCount(length)} ${length === 1 ? 'drill' : 'drills'}.${stopped}`;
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
  return describeDifference(compareRuns(before.runs, now.runs));
}
