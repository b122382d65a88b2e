// When people set off, said and set beside the times that depend on it.

import { keepUnits } from '../../lib/results/drills.js';
import { describeStart, hasDelay } from '../../lib/results/people.js';
import { DelayField } from '../controls/fields.jsx';
import { delayEveryone, refusedDelay, typeDelay } from '../state/delay.js';
import { report } from '../state/scenario.js';

export function StartDelay() {
  const refused = refusedDelay.value;
  const about = report.value;
  if (about.errors.length > 0 || about.people === 0) return null;
  const applies = about.inUse.includes('delay');
  const { someOwn, someShare } = about.traits.delay ?? {};

  return (
    <div class="condition start-delay">
      <p>
        {keepUnits(describeStart(about))}
        {applies && !hasDelay(about) && ' Real people take time to get going.'}
      </p>
      {applies && (
        <DelayField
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
      {someOwn && (
        <div class="own-delays">
          <p class="hint">
            {someShare ? 'Some have a delay of their own' : 'Everyone has a delay of their own'}: a
            class’s is in the Goals tab, and a crowd’s in its settings.
          </p>
          <button
            type="button"
            class="button outlined"
            disabled={Boolean(refused)}
            // Leaving the field changes the words above, which would move this from under the pointer.
            onMouseDown={(event) => event.preventDefault()}
            onClick={({ currentTarget }) => {
              currentTarget.focus(); // takes what is being typed
              delayEveryone();
            }}
          >
            Apply to everyone
          </button>
        </div>
      )}
    </div>
  );
}
