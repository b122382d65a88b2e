/** @import { Judged } from '../../lib/planning/index.js' */
/** @import { Found } from './search.js' */

import { useLayoutEffect, useRef } from 'preact/hooks';
import { OWN_NAME } from '../../lib/planning/strategies.js';
import { formatCount, formatSeconds } from '../../lib/wording.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberField } from '../controls/fields.jsx';
import { into } from '../controls/inputs.jsx';
import { report, scenarioText, setScenarioText } from '../state/scenario.js';
import { JobStatus } from './job-status.jsx';
import { describeFailures, PlansTable } from './plans-table.jsx';
import {
  budget,
  chosen,
  ranking,
  STRATEGY_RUNS,
  search,
  startSearch,
  straggleLimit,
  takeUpScenario,
} from './search.js';
import { SideBySide } from './side-by-side.jsx';

/** @param {{ onClose: () => void }} props */
export function PlanDialog({ onClose }) {
  useLayoutEffect(takeUpScenario, [scenarioText.value]);
  return (
    <Dialog title="Find a better plan" onClose={onClose}>
      <div class="planning">
        {report.value.errors.length > 0 ? (
          <p>The search can start once the drill can run. Mend the scenario first.</p>
        ) : (
          <Planning onClose={onClose} />
        )}
      </div>
    </Dialog>
  );
}

/** @param {{ onClose: () => void }} props */
function Planning({ onClose }) {
  const [found, strategies, plan] = [search.result.value, ranking.result.value, chosen.value];
  const choosing = {
    chosen: plan,
    onChoose(/** @type {Judged} */ next) {
      chosen.value = next;
    },
  };
  return (
    <>
      <SearchForm />
      <div role="status">{found && <Verdict found={found} />}</div>
      {plan && <Preview key={plan.text} plan={plan} onClose={onClose} />}
      {found && <PlansTable title="Time against supervision" plans={listed(found)} {...choosing} />}
      {strategies && <PlansTable title="The usual strategies" plans={strategies} {...choosing} />}
      <JobStatus job={ranking} label="Ranking the usual strategies" />
      {(found || strategies) && (
        <p class="hint">
          Choose a plan to watch it. Ranges are 95% confidence intervals; each strategy ran{' '}
          {STRATEGY_RUNS} drills. “Away” is the mean time that a child spends out of the teacher’s
          sight, in the class that straggles most. “Farthest” is the longest walk between the two,
          in a mean drill.
        </p>
      )}
    </>
  );
}

function SearchForm() {
  return (
    <>
      <p>
        Tries other exits, places to gather and guard, and orders of leaving, for the lowest time
        within which 19 drills in 20 end.
      </p>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!search.running.value) startSearch();
        }}
      >
        <NumberField label="Budget, in runs" value={budget.value} onCommit={into(budget)} />
        <NumberField
          label="Most seconds away (optional)"
          value={straggleLimit.value}
          onCommit={into(straggleLimit)}
        />
        <button type="submit" class="button filled" disabled={search.running.value}>
          Search
        </button>
      </form>
      <JobStatus job={search} label="Searching" onStop={() => search.stop()} />
    </>
  );
}

/** @param {{ found: Found }} props */
function Verdict({ found }) {
  const { runsUsed, stopped, improved } = found;
  return (
    <div class="verdict" data-improved={`${improved}`}>
      <strong>{describeGain(found)}</strong>
      <p class="hint">
        {stopped ? 'Stopped' : 'Finished'} after {formatCount(runsUsed)} runs, with a limit of{' '}
        {formatSeconds(found.straggleLimit)} away. The figures come from seeds that the search never
        saw.{!improved && ' A larger budget tries more plans.'}
      </p>
    </div>
  );
}

/** @param {Found} found */
function describeGain({ original, best, reason, gain }) {
  const [before, after] = [original, best].map(({ p95 }) => formatSeconds(p95.value ?? 0));
  const failing = original.failures > 0 ? ` Your script ${describeFailures(original)}.` : '';
  const range = `${gain.low.toFixed(1)} to ${formatSeconds(gain.high)}`;
  return {
    none: `Nothing that was tried clearly beats your script within the limit.${failing}`,
    failures: `The best plan got everyone out, with a 95th percentile of ${after}.${failing}`,
    straggling: `The best plan keeps to your limit, which your script does not. Its 95th percentile is ${after}, against ${before}.`,
    time: `The best plan cuts the 95th percentile from ${before} to ${after}: a gain of ${formatSeconds(gain.seconds)} (${range}).`,
  }[reason ?? 'none'];
}

/** @param {Found} found */
function listed({ original, best, improved, tradeOffs }) {
  const plans = [original, ...(improved ? [best] : []), ...tradeOffs];
  return plans.filter((plan, at) => plans.findIndex(({ text }) => text === plan.text) === at);
}

/** @param {{ plan: Judged, onClose: () => void }} props */
function Preview({ plan, onClose }) {
  const section = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    section.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const accept = () => {
    onClose();
    setScenarioText(plan.text);
  };
  return (
    <section ref={section} aria-label="The chosen plan">
      <SideBySide before={scenarioText.value} after={plan.text} name={plan.name} />
      <h3 class="heading">What to tell the teachers</h3>
      <dl class="advice">
        {plan.advice.map((entry, at) => (
          <div key={at}>
            <dt>{entry.class}</dt>
            <dd>{entry.sentences.join(' ')}</dd>
          </div>
        ))}
      </dl>
      <div class="field-row">
        <button
          type="button"
          class="button filled"
          disabled={plan.failures > 0 || plan.name === OWN_NAME}
          onClick={accept}
        >
          Accept
        </button>
        <p class="hint">
          {plan.failures > 0
            ? `It ${describeFailures(plan)}.`
            : 'One undo brings your script back.'}
        </p>
      </div>
    </section>
  );
}
