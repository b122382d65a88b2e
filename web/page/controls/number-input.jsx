/** @import { Parameter, ParamValue } from '../../lib/index.js' */

import { checkWhole } from '../../lib/problems.js';
import { parseNumber, parseTime } from '../../lib/typed-numbers.js';
import { TextInput } from './inputs.jsx';

/** @typedef {number | string | undefined} Typed */
/** @typedef {{ whole?: boolean, unit?: string }} Kind The unit may be typed after the number. */

/**
 * A box for a number that refuses nothing, so that the engine can say what is wrong. It reports a
 * number, any other text as it was typed, and `undefined` when emptied.
 * @param {{ value: ParamValue | undefined, onCommit: (value: Typed, text: string) => void }
 *   & Kind & import('./inputs.jsx').Rest} props
 */
export function NumberInput({ value, whole, unit, onCommit, ...rest }) {
  return (
    <TextInput
      {...rest}
      class="number-input"
      inputMode="decimal"
      value={shown(value ?? '')}
      onCommit={(text) => onCommit(parsed(text, { whole, unit }), text)}
    />
  );
}

/**
 * @param {Parameter} parameter
 * @returns {Kind}
 */
export function kindOf({ type, unit }) {
  return { whole: type === 'integer', unit };
}

/**
 * For a count that the engine never sees. The library would refuse it by its argument's name.
 * @param {Typed} typed
 * @param {string} name Starts the error's sentence.
 * @param {number} least
 */
export function countOf(typed, name, least) {
  if (typeof typed === 'number') return checkWhole(name, typed, least);
  throw new RangeError(`${name} must be a number${typed ? `, and "${typed}" is not one` : ''}.`);
}

/**
 * Fractions such as a third would not fit.
 * @param {ParamValue} value
 */
function shown(value) {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return String(isFraction ? Number(value.toPrecision(4)) : value);
}

/**
 * @param {string} text
 * @param {Kind} kind
 */
function parsed(text, { whole, unit }) {
  if (text === '') return undefined;
  const bare = unit && text.endsWith(unit) ? text.slice(0, -unit.length) : text;
  const number = parseNumber(bare, { whole });
  const read = Number.isNaN(number) && unit === 's' ? parseTime(text) : number;
  return Number.isNaN(read) ? text : read;
}
