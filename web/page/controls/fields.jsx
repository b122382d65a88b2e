// Controls with their label beside them.

/** @import { ComponentChildren } from 'preact' */

import { useId, useState } from 'preact/hooks';
import { doubtOfTime } from '../../lib/typed-numbers.js';
import { leaveOnEnter, Select } from './inputs.jsx';
import { NumberInput } from './number-input.jsx';

/** @param {{ label: string, class?: string, children: (id: string) => ComponentChildren }} props */
export function Row({ label, class: layout = 'field-row', children }) {
  const id = useId();
  return (
    <div class={layout}>
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}

/** @param {{ label: string } & Parameters<typeof Select>[0]} props */
export function Choice({ label, ...select }) {
  return <Row label={label}>{(id) => <Select id={id} {...select} />}</Row>;
}

/**
 * @param {{ label: string, inline?: boolean } & Parameters<typeof NumberInput>[0]} props One that
 *   is `inline` shares its line with other controls, and gives up the focus on Enter.
 */
export function NumberField({ label, inline, ...input }) {
  return (
    <Row label={label} class={inline ? 'inline-field' : undefined}>
      {/* Where room is short, the label is hidden. */}
      {(id) => (
        <NumberInput
          id={id}
          aria-label={label}
          onKeyDown={inline ? leaveOnEnter : undefined}
          {...input}
        />
      )}
    </Row>
  );
}

/**
 * For the seconds before people set off. It says how it read what may have meant minutes.
 * @param {Parameters<typeof NumberInput>[0]} props
 */
export function DelayField({ value, onCommit, ...input }) {
  const [last, setLast] = useState({ typed: value, doubt: '' });
  return (
    <>
      <NumberField
        {...input}
        label="Start delay (s)"
        unit="s"
        value={value}
        onCommit={(typed, text) => {
          setLast({ typed, doubt: doubtOfTime(text) });
          onCommit(typed, text);
        }}
      />
      {last.doubt && last.typed === value && (
        <p class="caution" role="alert">
          {last.doubt}
        </p>
      )}
    </>
  );
}
