// A row of the engine's parameter table, as a control.

/** @import { Parameter, ParamValue } from '../../lib/index.js' */
/** @import { ControlAttributes } from './setting.jsx' */

import { useSignal } from '@preact/signals';
import { IconButton } from '../controls/icon.jsx';
import { Select, Slider, setterOf } from '../controls/inputs.jsx';
import { kindOf, NumberInput } from '../controls/number-input.jsx';
import { report, setParameter } from '../state/scenario.js';
import { labelOf, Setting } from './setting.jsx';

/** @param {{ parameter: Parameter }} props */
export function ParameterField({ parameter }) {
  const { name, label, help, slider, presets } = parameter;
  const { scenario, params, preset } = report.value;
  // Each change starts a new run, so a slider's value counts only once it is let go.
  const dragged = useSignal(/** @type {number | null} */ (null));
  const value = dragged.value ?? scenario?.params?.[name] ?? params[name];

  return (
    <Setting
      scenarioKey={`params.${name}`}
      label={labelOf(parameter)}
      help={
        <>
          <code>{name}</code> {help}
        </>
      }
      control={(attributes) => (
        <>
          {value !== presets[preset] && (
            <IconButton
              icon="restart"
              label={`Reset ${label}`}
              onClick={() => setParameter(name, undefined)}
            />
          )}
          <Control parameter={parameter} value={value} attributes={attributes} />
        </>
      )}
    >
      {slider && (
        <Slider
          aria-label={`${label}, slider`}
          min={slider[0]}
          max={slider[1]}
          step={slider[2]}
          value={Number(value) || 0}
          onDrag={setterOf(dragged)}
          onCommit={(to) => {
            dragged.value = null;
            setParameter(name, to);
          }}
        />
      )}
    </Setting>
  );
}

/** @param {{ parameter: Parameter, value: ParamValue, attributes: ControlAttributes }} props */
function Control({ parameter, value, attributes }) {
  const { name, type, choices = [] } = parameter;
  if (type === 'switch') {
    return (
      <input
        {...attributes}
        class="switch"
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => setParameter(name, currentTarget.checked)}
      />
    );
  }
  if (type === 'choice') {
    return (
      <Select
        {...attributes}
        value={String(value)}
        options={choices.map((choice) => [choice])}
        onChange={(to) => setParameter(name, to)}
      />
    );
  }
  return (
    <NumberInput
      {...attributes}
      {...kindOf(parameter)}
      value={value}
      onCommit={(typed) => setParameter(name, typed)}
    />
  );
}
