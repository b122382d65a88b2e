import { Fold } from '../controls/fold.jsx';
import { IconButton } from '../controls/icon.jsx';
import { NumberInput } from '../controls/number-input.jsx';
import { engine } from '../state/engine.js';
import { labelOfParameter } from '../state/problem-words.js';
import { editScenario, report } from '../state/scenario.js';
import { CrowdFields, crowdErrors } from './crowd-fields.jsx';
import { ParameterField } from './parameter-field.jsx';
import { PresetField } from './preset-field.jsx';
import { Setting } from './setting.jsx';

/** Small enough to read out to someone. */
const RANDOM_SEEDS = 100_000;
/** The parameters that say which model runs. Most people leave them to the preset. */
const RULES = ['choice', 'field', 'clock', 'cycles', 'bonds', 'squeeze'];
/** Any further crowd is reached on the plan. */
const MAX_CROWDS = 50;

export function Settings() {
  const { inUse, errors, scenario } = report.value;
  if (!scenario) {
    return <p>The settings cannot be read. Mend the scenario on the Text tab, or undo.</p>;
  }
  /** @param {{ name: string }} parameter */
  const isFaulty = ({ name }) => errors.some(({ key }) => key === `params.${name}`);
  // One that is refused stays in view, so that it can be reset.
  const shown = engine.parameters.filter((each) => inUse.includes(each.name) || isFaulty(each));
  const rules = shown.filter(({ name }) => RULES.includes(name));
  const changedRules = RULES.filter((name) => scenario.params?.[name] !== undefined);
  /** @param {typeof shown} parameters */
  const fields = (parameters) =>
    parameters.map((parameter) => <ParameterField key={parameter.name} parameter={parameter} />);
  return (
    <>
      <Seed />
      <PresetField />
      <Crowds />
      <h2 class="heading">Parameters</h2>
      {fields(shown.filter((parameter) => !rules.includes(parameter)))}
      <Fold
        title="Advanced"
        note={
          changedRules.length > 0
            ? `sets ${changedRules.map(labelOfParameter).join(', ')}`
            : 'the model’s rules'
        }
        faulty={rules.some(isFaulty)}
      >
        {fields(rules)}
      </Fold>
    </>
  );
}

function Crowds() {
  const crowds = report.value.scenario?.crowds;
  if (!Array.isArray(crowds) || crowds.length === 0) return null;
  return (
    <>
      <h2 class="heading">Crowds</h2>
      {crowds.slice(0, MAX_CROWDS).map(
        (crowd, index) =>
          crowd instanceof Object && (
            <Fold
              key={index}
              title={String(crowd.name ?? `Crowd ${index + 1}`)}
              note={crowd.count === 1 ? '1 person' : `${crowd.count} people`}
              faulty={crowdErrors(index).length > 0}
            >
              <CrowdFields
                crowd={crowd}
                index={index}
                onChange={(changes) =>
                  editScenario({ crowds: crowds.with(index, { ...crowd, ...changes }) })
                }
              />
            </Fold>
          ),
      )}
      {crowds.length > MAX_CROWDS && <p class="hint">Select any other crowd on the plan.</p>}
    </>
  );
}

function Seed() {
  const { scenario, seed } = report.value;
  return (
    <Setting
      scenarioKey="seed"
      label="Seed"
      help="The same seed always gives the same drill."
      control={(attributes) => (
        <>
          <IconButton
            icon="dice"
            label="Random seed"
            onClick={() => editScenario({ seed: Math.floor(Math.random() * RANDOM_SEEDS) })}
          />
          <NumberInput
            whole
            {...attributes}
            value={scenario?.seed ?? seed}
            onCommit={(value) => editScenario({ seed: value })}
          />
        </>
      )}
    />
  );
}
