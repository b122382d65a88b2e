// A control with its label beside it.

/** @import { ComponentChildren } from 'preact' */

import { useId } from 'preact/hooks';

/** @param {{ label: string, children: (id: string) => ComponentChildren }} props */
export function Row({ label, children }) {
  const id = useId();
  return (
    <div class="field-row">
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}

/**
 * @param {{ label: string, name: string, value: string, options: string[][],
 *   onChange: (value: string) => void }} props Each option is a value and its text.
 */
export function Choice({ label, name, value, options, onChange }) {
  return (
    <Row label={label}>
      {(id) => (
        <select
          id={id}
          name={name}
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          {options.map(([each, text]) => (
            <option key={each} value={each}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}
