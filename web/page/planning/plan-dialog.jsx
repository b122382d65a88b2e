/** @import { Judged, PlanResult } from '../../lib/planning/index.js' */

import { useLayoutEffect, useRef } from 'preact/hooks';
import { OWN_NAME } from '../../lib/planning/strategies.js';
import {
  describeExposed,
  describeGain,
  describeSearch,
  PLAN_KEY,
  plansOf,
} from '../../lib/planning/verdict.js';
import { describeFailed } from '../../lib/results/drills.js';
import { warningsOf } from '../../lib/results/warnings.js';
import { Dialog } from '../controls/dialog.jsx';
import { NumberField } from '../controls/fields.jsx';
import { setterOf } from '../controls/inputs.jsx';
import { JobForm, JobStatus } from '../controls/job-form.jsx';
import { Warnings } from '../panel/warnings.jsx';
import { report, scenarioText, setScenarioText } from '../state/scenario.js';
import { PlansTable } from './plans-table.jsx';
import {
  budget,
  chosen,
  ranking,
  STRATEGY_RUNS,
  search,
  startSearch,
  straggleLimit,
  syncScenario,
} from './search.js';
import { SideBySide } from './side-by-side.jsx';

/** @param {{ onClose: () => void }} props */
export function PlanDialog({ onClose }) {
  useLayoutEffect(syncScenario, [scenarioText.value]);
  return (
    <Dialog title="Find a better plan" onClose={onClose}>
      <div class="planning">
        {report.value.errors.length > 0 ? (
          <p>The search can start once the drill can run. Mend the scenario first.</p>
        ) : (
          <Planning />
        )}
      </div>
      {chosen.value && <Acceptance plan={chosen.value} onClose={onClose} />}
    </Dialog>
  );
}

function Planning() {
  const [found, strategies, plan] = [search.result.value, ranking.result.value, chosen.value];
  const verdict = useRef(/** @type {HTMLDivElement | null} */ (null));
  const preview = useRef(/** @type {HTMLElement | null} */ (null));
  const isOwnChoice = useRef(false);
  useLayoutEffect(() => {
    if (isOwnChoice.current) preview.current?.scrollIntoView({ block: 'nearest' });
    else if (found) verdict.current?.scrollIntoView({ block: 'start' });
    isOwnChoice.current = false;
  }, [found, plan]);
  const choosing = {
    chosen: plan,
    onChoose(/** @type {Judged} */ next) {
      isOwnChoice.current = true;
      chosen.value = next;
    },
  };
  return (
    <>
      <Warnings warnings={warningsOf(report.value)} />
      <p>
        Tries other exits, places to gather and guard, and orders of leaving, for the lowest time
        within which 95 drills in 100 end.
      </p>
      <JobForm
        job={search}
        action="Search"
        doing="Searching"
        onStart={startSearch}
        onStop={() => search.stop()}
      >
        <NumberField
          whole
          label="Budget, in drills"
          value={budget.value}
          onCommit={setterOf(budget)}
        />
        <NumberField
          label="Most seconds away (optional)"
          unit="s"
          value={straggleLimit.value}
          onCommit={setterOf(straggleLimit)}
        />
      </JobForm>
      <div role="status" ref={verdict}>
        {found && <Verdict found={found} />}
      </div>
      {plan && (
        <section ref={preview} aria-label="The chosen plan">
          <Preview key={plan.text} plan={plan} />
        </section>
      )}
      {found && (
        <PlansTable title="Time against supervision" plans={plansOf(found)} {...choosing} />
      )}
      {strategies && <PlansTable title="The usual strategies" plans={strategies} {...choosing} />}
      <JobStatus job={ranking} doing="Ranking the usual strategies" />
      {(found || strategies) && (
        <p class="hint">
          Choose a plan to watch it. Each strategy ran {STRATEGY_RUNS} drills. {PLAN_KEY}
        </p>
      )}
    </>
  );
}

/** @param {{ found: PlanResult }} props */
function Verdict({ found }) {
  return (
    <div class="verdict" data-improved={`${found.improved}`}>
      <strong>{describeGain(found)}</strong>
      {report.value.warnings.length > 0 && (
        <p class="caution">Read the scenario’s warnings, above, before you accept a plan.</p>
      )}
      <p class="hint">{describeSearch(found)}</p>
    </div>
  );
}

/** @param {{ plan: Judged }} props */
function Preview({ plan }) {
  return (
    <>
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
    </>
  );
}

/**
 * It stays in view while the dialog scrolls.
 * @param {{ plan: Judged, onClose: () => void }} props
 */
function Acceptance({ plan, onClose }) {
  const accept = () => {
    onClose();
    setScenarioText(plan.text);
  };
  return (
    <div class="acceptance">
      <button
        type="button"
        class="button filled"
        disabled={plan.failures > 0 || plan.name === OWN_NAME}
        onClick={accept}
      >
        Accept
      </button>
      <p class="hint">
        <strong>{plan.name}.</strong>{' '}
        {plan.failures > 0
          ? describeFailed(plan.failures, plan.runs)
          : describeExposed([plan]) || 'One undo brings your script back.'}
      </p>
    </div>
  );
}
