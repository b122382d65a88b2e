// A row of the engine's parameter table, as a control.

/** @import { Parameter, ParamValue } from '../../lib/index.js' */
/** @import { Ties } from './field.jsx' */

import { useSignal } from '@preact/signals';
import { IconButton } from '../controls/icon.jsx';
import { NumberInput } from '../controls/number-input.jsx';
import { report, setParameter } from '../state/scenario.js';
import { Field } from './field.jsx';

/** @param {{ parameter: Parameter }} props */
export function ParameterField({ parameter }) {
  const { name, label, help, unit, slider, presets } = parameter;
  const { scenario, params, preset } = report.value;
  // Each change starts a new run, so a slider's value counts only once it is let go.
  const dragged = useSignal(/** @type {number | null} */ (null));
  const value = dragged.value ?? scenario?.params?.[name] ?? params[name];

  return (
    <Field
      scenarioKey={`params.${name}`}
      label={unit ? `${label} (${unit})` : label}
      help={
        <>
          <code>{name}</code> {help}
        </>
      }
      control={(ties) => (
        <>
          {value !== presets[preset] && (
            <IconButton
              icon="restart"
              label={`Reset ${label}`}
              onClick={() => setParameter(name, undefined)}
            />
          )}
          <Control parameter={parameter} value={value} ties={ties} />
        </>
      )}
    >
      {slider && (
        <input
          type="range"
          aria-label={`${label}, slider`}
          min={slider[0]}
          max={slider[1]}
          step={slider[2]}
          value={Number(value) || 0}
          style={{ '--filled': ((Number(value) || 0) - slider[0]) / (slider[1] - slider[0]) }}
          onInput={({ currentTarget }) => {
            dragged.value = currentTarget.valueAsNumber;
          }}
          onChange={({ currentTarget }) => {
            dragged.value = null;
            setParameter(name, currentTarget.valueAsNumber);
          }}
        />
      )}
    </Field>
  );
}

/** @param {{ parameter: Parameter, value: ParamValue, ties: Ties }} props */
function Control({ parameter: { name, type, choices }, value, ties }) {
  if (type === 'switch') {
    return (
      <input
        {...ties}
        class="switch"
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => setParameter(name, currentTarget.checked)}
      />
    );
  }
  if (type === 'choice') {
    return (
      <select
        {...ties}
        value={String(value)}
        onChange={({ currentTarget }) => setParameter(name, currentTarget.value)}
      >
        {choices?.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    );
  }
  return <NumberInput {...ties} value={value} onCommit={(typed) => setParameter(name, typed)} />;
}
