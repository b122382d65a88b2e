// The results of many drills. Loading this file starts the background drills.

/** @import { RunResult } from '../../lib/index.js' */
/** @import { EnsembleResult } from '../state/ensemble.js' */

import { compareRuns } from '../../lib/index.js';
import { describeDifference } from '../../lib/results/difference.js';
import { describeDrills, keepUnits } from '../../lib/results/drills.js';
import { checkLimit, checkLimitSoFar } from '../../lib/results/limit.js';
import { hasDelay, NOBODY } from '../../lib/results/people.js';
import { NOMINAL, warningsOf } from '../../lib/results/warnings.js';
import { isPass } from '../../lib/statistics.js';
import { counted, formatCount } from '../../lib/wording.js';
import { ReportDialog } from '../bar/report-dialog.jsx';
import { useDialog } from '../controls/dialog.jsx';
import {
  canRunMore,
  defaultRuns,
  followEdits,
  isCurrent,
  job,
  lastEnsemble,
  MAX_SECONDS,
  pinned,
  provisional,
  runMore,
} from '../state/ensemble.js';
import { limit } from '../state/limit.js';
import { report } from '../state/scenario.js';
import { LimitField } from './limit-field.jsx';
import { EnsembleCharts } from './results-charts.jsx';
import { StartDelay } from './start-delay.jsx';
import { Warnings } from './warnings.jsx';

followEdits();

export function LiveEnsemble() {
  const [askForReport, reportDialog] = useDialog(ReportDialog);
  if (report.value.people === 0) return <p class="ensemble-words">{NOBODY}</p>;
  return (
    <>
      <ManyDrills askForReport={askForReport} />
      {reportDialog}
    </>
  );
}

/** @param {{ askForReport: () => void }} props */
function ManyDrills({ askForReport }) {
  const shown = lastEnsemble.value;
  const isBusy = job.running.value;
  const current = isCurrent.value ? shown : null;
  const runs = provisional.value ?? current?.runs;
  const hasFailed = runs?.some((run) => !isPass(run));
  const waiting = isBusy ? 'Running drills…' : 'No drill has finished yet.';
  return (
    <section class="ensemble" aria-label="Many drills" aria-busy={isBusy}>
      <p class={`ensemble-words ${hasFailed ? 'failed' : ''}`} aria-live="polite">
        {provisional.value && <span class="provisional">Provisional </span>}
        {runs ? keepUnits(describeDrills(runs)) : waiting}
      </p>
      <p class="hint">{describeBasis(current)}</p>
      {job.fault.value && <p class="field-error">The drills could not run: {job.fault.value}</p>}
      {report.value.features.includes('nominalTime') && <p class="caution">{NOMINAL}</p>}
      <Warnings warnings={warningsOf(report.value).filter(({ kind }) => kind)} />
      <StartDelay />
      <Limit runs={runs} />
      {pinned.value && (
        <Difference before={pinned.value} now={provisional.value ? null : current} />
      )}
      <div class="ensemble-actions">
        <Action
          name="Pin this result"
          disabled={runs !== current?.runs || !current || current === pinned.value}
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
        <button
          type="button"
          class="button outlined"
          aria-haspopup="dialog"
          // Leaving a field changes the words above, which would move this from under the pointer.
          onMouseDown={(event) => event.preventDefault()}
          onClick={askForReport}
        >
          Report
        </button>
      </div>
      {/* The last charts stay while the next are made, or the panel would jump at each edit. */}
      {shown && (current || isBusy) && (
        <div inert={!current || Boolean(provisional.value)}>
          <EnsembleCharts ensemble={shown} />
        </div>
      )}
    </section>
  );
}

/** @param {EnsembleResult | null} current */
function describeBasis(current) {
  if (job.running.value) {
    const { done = 0, total } = job.progress.value ?? {};
    return total
      ? `${formatCount(provisional.value?.length ?? done)} of ${counted(total, 'drill')} done.`
      : 'Starting…';
  }
  if (!current) return 'Run more tries again, with no limit on the time.';
  const { runs, wanted, ranOutOfTime } = current;
  const basis = `From ${counted(runs.length, 'drill')}`;
  if (runs.length === wanted) return `${basis}.`;
  if (!ranOutOfTime) return `${basis}: those that were done when you pressed Stop.`;
  return keepUnits(`${basis}: as many as this device ran in ${MAX_SECONDS} s.`);
}

/**
 * @param {RunResult[]} runs
 * @param {number} seconds
 */
function judgeLimit(runs, seconds) {
  if (!provisional.value && runs.length >= defaultRuns.value) {
    return checkLimit(runs, seconds, hasDelay(report.value));
  }
  const { missed, sentence } = checkLimitSoFar(runs, seconds);
  const isStuck = missed === 0 && !job.running.value;
  return { missed, sentence: isStuck ? `${sentence} Press Run more.` : sentence };
}

/** @param {{ runs?: RunResult[] }} props */
function Limit({ runs }) {
  const { seconds, fault } = limit.value;
  const judged = runs && seconds ? judgeLimit(runs, seconds) : null;
  return (
    <div class="condition limit">
      <LimitField />
      <p class={fault ? 'field-error' : judged?.missed ? 'failed' : ''} aria-live="polite">
        {fault ?? keepUnits(judged?.sentence ?? '')}
      </p>
    </div>
  );
}

/** @param {{ name: string, disabled?: boolean, act: () => void }} props */
function Action({ name, disabled, act }) {
  return (
    <button type="button" class="button outlined" disabled={disabled} onClick={act}>
      {name}
    </button>
  );
}

/** @param {{ before: EnsembleResult, now: EnsembleResult | null }} props */
function Difference({ before, now }) {
  return (
    <div class="difference">
      {now && <p>{keepUnits(compare(before, now))}</p>}
      <p class="hint">
        Pinned: {before.report.title || 'Untitled'}. {keepUnits(describeDrills(before.runs))}
      </p>
    </div>
  );
}

/**
 * @param {EnsembleResult} before
 * @param {EnsembleResult} now
 */
function compare(before, now) {
  if (before.text === now.text) return 'Change something to see the difference.';
  const names = { a: 'the pinned one', b: 'this result' };
  return describeDifference(compareRuns(before.runs, now.runs), names).join(' ');
}
