// The controls of the bar above the plan.

import { useSignal } from '@preact/signals';
import { useId } from 'preact/hooks';
import { NumberInput } from '../controls/number-input.jsx';

const LONGEST_NAME = 60;

/** @param {{ label: string, value: string, onCommit: (name: string) => void }} props */
export function NameField({ label, value, onCommit }) {
  const typed = useSignal(/** @type {string | null} */ (null));
  return (
    <label class="option name-option">
      <span>{label}</span>
      <input
        type="text"
        aria-label={`${label} name`}
        placeholder="Name"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        maxLength={LONGEST_NAME}
        value={typed.value ?? value}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
        }}
        onChange={({ currentTarget }) => {
          typed.value = null;
          onCommit(currentTarget.value.trim());
        }}
      />
    </label>
  );
}

/**
 * @param {{ label: string, value: number | string,
 *   onCommit: (value: number | string | undefined) => void }} props
 */
export function NumberField({ label, value, onCommit }) {
  const id = useId();
  return (
    <div class="option">
      <label for={id}>{label}</label>
      <NumberInput id={id} aria-label={label} value={value} onCommit={onCommit} />
    </div>
  );
}

/**
 * @param {{ label: string, value: string, options: string[][],
 *   onChange: (value: string) => void }} props Each option is a value and its text.
 */
export function OptionList({ label, value, options, onChange }) {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    >
      {options.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  );
}
