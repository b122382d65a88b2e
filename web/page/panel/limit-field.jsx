import { NumberField } from '../controls/fields.jsx';
import { limit, typedLimit } from '../state/limit.js';

/** It keeps the text as typed: as a number, 2.30 could not be told from 2.3. */
export function LimitField() {
  return (
    <NumberField
      label="Time limit (s or m:ss)"
      value={typedLimit.value}
      aria-invalid={Boolean(limit.value.fault)}
      onCommit={(_, text) => {
        typedLimit.value = text;
      }}
    />
  );
}
