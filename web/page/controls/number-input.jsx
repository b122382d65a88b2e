/** @import { ParamValue } from '../../lib/index.js' */

import { TextInput } from './inputs.jsx';

/** @typedef {number | string | undefined} Typed */

/**
 * A box for a number that refuses nothing, so that the engine can say what is wrong in its own
 * words. It reports a number, any other text as it was typed, and `undefined` when emptied.
 * @param {{ value: ParamValue | undefined, onCommit: (value: Typed) => void }
 *   & import('./inputs.jsx').Rest} props
 */
export function NumberInput({ value, onCommit, ...rest }) {
  return (
    <TextInput
      {...rest}
      class="number-input"
      inputMode="decimal"
      value={shown(value ?? '')}
      onCommit={(text) => onCommit(parsed(text))}
    />
  );
}

/**
 * For a number that the engine never sees.
 * @param {Typed} typed
 * @param {string} name Starts the error's sentence.
 * @returns {number} The library judges its range.
 */
export function numberOf(typed, name) {
  if (typeof typed === 'number') return typed;
  throw new Error(`${name} must be a number${typed ? `, and "${typed}" is not one` : ''}.`);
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
