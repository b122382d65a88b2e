/** @import { Signal } from '@preact/signals' */

import { NumberInput } from '../controls/number-input.jsx';
import { Row } from '../study/row.jsx';

/** @typedef {number | string | undefined} Typed */

/** @param {{ label: string, value: Signal<Typed> }} props */
export function NumberField({ label, value }) {
  return (
    <Row label={label}>
      {(id) => (
        <NumberInput
          id={id}
          value={value.value ?? ''}
          onCommit={(typed) => {
            value.value = typed;
          }}
        />
      )}
    </Row>
  );
}

/**
 * @param {Typed} typed
 * @param {string} name Starts the error's sentence.
 * @returns {number} The library judges its range.
 */
export function numberOf(typed, name) {
  if (typeof typed === 'number') return typed;
  throw new Error(`${name} must be a number${typed ? `, and "${typed}" is not one` : ''}.`);
}
