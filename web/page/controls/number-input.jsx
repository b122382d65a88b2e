/** @import { ParamValue } from '../../lib/index.js' */

import { useSignal } from '@preact/signals';

/**
 * A box for a number that refuses nothing, so that the engine can say what is wrong in its own
 * words. It reports a number, any other text as it was typed, and `undefined` when emptied.
 * @param {{ value: ParamValue, onCommit: (value: number | string | undefined) => void }
 *   & import('preact').AriaAttributes & { id: string }} props
 */
export function NumberInput({ value, onCommit, ...attributes }) {
  const draft = useSignal(/** @type {string | null} */ (null));
  return (
    <input
      {...attributes}
      class="number-input"
      type="text"
      inputMode="decimal"
      autocomplete="off"
      value={draft.value ?? shown(value)}
      onInput={({ currentTarget }) => {
        draft.value = currentTarget.value;
      }}
      onChange={({ currentTarget }) => {
        draft.value = null;
        onCommit(parsed(currentTarget.value.trim()));
      }}
    />
  );
}

/**
 * Fractions such as a third would not fit.
 * @param {ParamValue} value
 */
function shown(value) {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return String(isFraction ? Number(value.toPrecision(4)) : value);
}

/** @param {string} text */
function parsed(text) {
  if (text === '') return undefined;
  // Many phones offer only their own language's decimal mark.
  // Only the likes of 1,000 could be meant either way, and are left for the engine to refuse.
  const number = Number(/^-?[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(',', '.'));
  return Number.isFinite(number) ? number : text;
}
