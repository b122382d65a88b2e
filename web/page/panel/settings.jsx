import { IconButton } from '../controls/icon.jsx';
import { NumberInput } from '../controls/number-input.jsx';
import { engine } from '../state/engine.js';
import { editScenario, report } from '../state/scenario.js';
import { Field } from './field.jsx';
import { ParameterField } from './parameter-field.jsx';

/** Small enough to read out to someone. */
const RANDOM_SEEDS = 100_000;

export function Settings() {
  return (
    <>
      <Seed />
      <Preset />
      <h2 class="heading">Parameters</h2>
      {engine.parameters.map((parameter) => (
        <ParameterField key={parameter.name} parameter={parameter} />
      ))}
    </>
  );
}

function Seed() {
  const { scenario, seed } = report.value;
  return (
    <Field
      scenarioKey="seed"
      label="Seed"
      help="The same seed always gives the same drill."
      control={(ties) => (
        <>
          <IconButton
            icon="dice"
            label="Random seed"
            onClick={() => editScenario({ seed: Math.floor(Math.random() * RANDOM_SEEDS) })}
          />
          <NumberInput
            {...ties}
            value={scenario?.seed ?? seed}
            onCommit={(value) => editScenario({ seed: value })}
          />
        </>
      )}
    />
  );
}

function Preset() {
  const { preset } = report.value;
  return (
    <Field
      scenarioKey="preset"
      label="Preset"
      help={engine.presets.find(({ name }) => name === preset)?.description}
      control={(ties) => (
        <select
          {...ties}
          value={preset}
          onChange={({ currentTarget }) => editScenario({ preset: currentTarget.value })}
        >
          {engine.presets.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
    />
  );
}
