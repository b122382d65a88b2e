// When people set off, said and set beside the times that depend on it.

/** @import { Typed } from '../controls/number-input.jsx' */

import { useSignal } from '@preact/signals';
import { keepUnits } from '../../lib/results/drills.js';
import { parseTime } from '../../lib/results/limit.js';
import { describeStart, hasDelay, valuesOf } from '../../lib/results/people.js';
import { NumberField } from '../controls/fields.jsx';
import { engine } from '../state/engine.js';
import { report, scenarioText, setParameter } from '../state/scenario.js';

export function StartDelay() {
  const refusal = useSignal('');
  const about = report.value;
  if (about.errors.length > 0 || about.people === 0) return null;
  const applies = about.inUse.includes('delay');
  const { someOwn, someShare } = valuesOf(about, 'delay');

  /** @param {Typed} typed */
  function commit(typed) {
    const seconds = parseTime(`${typed}`);
    const delay = Number.isNaN(seconds) ? typed : seconds;
    // An error in the scenario would take away the results, and this field with them.
    const params = delay === undefined ? undefined : { delay };
    refusal.value = engine.check(scenarioText.value, { params }).errors[0]?.message ?? '';
    if (!refusal.value) setParameter('delay', delay);
  }

  return (
    <div class="condition start-delay">
      <p>
        {keepUnits(describeStart(about))}
        {applies && !hasDelay(about) && ' Real people take time to get going.'}
      </p>
      {applies && someShare && (
        <NumberField label="Start delay (s)" value={about.params.delay} onCommit={commit} />
      )}
      {refusal.value && (
        <p class="field-error" role="alert">
          Start delay: {refusal.value}
        </p>
      )}
      {applies && someOwn && (
        <p class="hint">
          {someShare ? 'Some have a delay of their own' : 'Everyone has a delay of their own'}: a
          class’s is in the Goals tab, and a crowd’s in its settings.
        </p>
      )}
    </div>
  );
}
