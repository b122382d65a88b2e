// Controls without a label of their own. Further props go to the element.

/** @import { AriaAttributes } from 'preact' */

import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { historyCommand } from '../key-routing.js';
import { scenarioText } from '../state/scenario.js';

/** @typedef {AriaAttributes & { id?: string, name?: string, title?: string, class?: string,
 *   onKeyDown?: (event: KeyboardEvent) => void }
 *   & { [Name in 'onPointerDown' | 'onFocus' | 'onBlur']?: (event: Event) => void }} Rest */

const LONGEST_NAME = 60;

/**
 * @template T
 * @param {{ value: T }} signal
 * @returns {(value: T) => void} A handler that puts what a control reports into the signal.
 */
export function setterOf(signal) {
  return (value) => {
    signal.value = value;
  };
}

/**
 * @param {{ label?: string, value: string | number, options: (string | number)[][],
 *   refused?: string[], onChange: (value: string) => void } & Rest} props Each option is a value
 *   and, unless that says it all, its text. `label` names one that has no label in view. The
 *   `refused` values are shown, but cannot be chosen.
 */
export function Select({ label, options, refused, onChange, ...rest }) {
  return (
    <select
      aria-label={label}
      title={label}
      {...rest}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    >
      {options.map(([value, text = value], index) => (
        <option key={index} value={value} disabled={refused?.includes(`${value}`)}>
          {text}
        </option>
      ))}
    </select>
  );
}

/**
 * For a field beside the plan, whose keys work only while no field has the focus.
 * @param {KeyboardEvent} event
 */
export function leaveOnEnter({ key, isComposing, currentTarget }) {
  if (key === 'Enter' && !isComposing) /** @type {HTMLElement} */ (currentTarget).blur();
}

/**
 * It reports what was typed on Enter or on leaving, and then shows `value` again. Escape drops
 * the typing. So does undo, which otherwise takes back the last change.
 * @param {{ value: string, onCommit: (text: string) => void, inputMode?: 'decimal',
 *   placeholder?: string, maxLength?: number } & Rest} props
 */
export function TextInput({ value, onCommit, onKeyDown, ...rest }) {
  const typed = useSignal(/** @type {string | null} */ (null));
  const beforeCommit = useRef({ value, scenario: /** @type {string | null} */ (null) });

  /** @param {string} text */
  function commit(text) {
    typed.value = null;
    beforeCommit.current = { value, scenario: scenarioText.peek() };
    onCommit(text);
  }

  /** @param {KeyboardEvent} event */
  function takeBack(event) {
    const command = historyCommand(event);
    const before = beforeCommit.current;
    // Such as a time limit: no part of the scenario, and so not in the page's history.
    const hasOwnChange = before.value !== value && before.scenario === scenarioText.peek();
    if (command && (typed.value !== null || hasOwnChange)) event.preventDefault();
    if (command && typed.value === null && hasOwnChange) commit(before.value);
    else if (command === 'undo' || event.key === 'Escape') typed.value = null;
  }

  return (
    <input
      {...rest}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      data-page-history
      value={typed.value ?? value}
      onKeyDown={(event) => {
        takeBack(event);
        onKeyDown?.(event);
      }}
      onInput={({ currentTarget }) => {
        typed.value = currentTarget.value;
      }}
      onChange={() => typed.value !== null && commit(typed.value.trim())}
    />
  );
}

/** @param {{ of: string, value: string, onCommit: (name: string) => void } & Rest} props */
export function NameInput({ of, ...rest }) {
  return (
    <TextInput {...rest} aria-label={`${of} name`} placeholder="Name" maxLength={LONGEST_NAME} />
  );
}

/**
 * @param {{ value: number, min?: number, max: number, step?: number, disabled?: boolean,
 *   onDrag: (value: number) => void, onCommit?: (value: number) => void } & Rest} props
 */
export function Slider({ value, min = 0, max, step, onDrag, onCommit, ...rest }) {
  return (
    <input
      {...rest}
      type="range"
      min={min}
      max={max}
      step={step}
      value={value}
      style={{ '--filled': (value - min) / (max - min || 1) }}
      onInput={({ currentTarget }) => onDrag(currentTarget.valueAsNumber)}
      onChange={({ currentTarget }) => onCommit?.(currentTarget.valueAsNumber)}
    />
  );
}

/**
 * A row of buttons, of which one is pressed.
 * @template T
 * @param {{ label: string, options: [value: T, text: string][], chosen: { value: T } }} props
 */
export function Chips({ label, options, chosen }) {
  return (
    <fieldset class="chips" aria-label={label}>
      {options.map(([value, text]) => (
        <button
          key={text}
          type="button"
          aria-pressed={value === chosen.value}
          onClick={() => setterOf(chosen)(value)}
        >
          {text}
        </button>
      ))}
    </fieldset>
  );
}
