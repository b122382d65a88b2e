// When people set off, said and set beside the times that depend on it.

import { keepUnits } from '../../lib/results/drills.js';
import { describeStart, hasDelay, valuesOf } from '../../lib/results/people.js';
import { NumberField } from '../controls/fields.jsx';
import { refusedDelay, typeDelay } from '../state/delay.js';
import { report } from '../state/scenario.js';

export function StartDelay() {
  const refused = refusedDelay.value;
  const about = report.value;
  if (about.errors.length > 0 || about.people === 0) return null;
  const applies = about.inUse.includes('delay');
  const { someOwn, someShare } = valuesOf(about, 'delay');

  return (
    <div class="condition start-delay">
      <p>
        {keepUnits(describeStart(about))}
        {applies && !hasDelay(about) && ' Real people take time to get going.'}
      </p>
      {applies && someShare && (
        <NumberField
          label="Start delay (s)"
          value={refused?.typed ?? about.params.delay}
          aria-invalid={Boolean(refused)}
          onCommit={typeDelay}
        />
      )}
      {refused && (
        <p class="field-error" role="alert">
          {refused.fault}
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
