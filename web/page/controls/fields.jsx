// Controls with their label beside them.

/** @import { ComponentChildren } from 'preact' */

import { useId } from 'preact/hooks';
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
