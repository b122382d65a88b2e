/** @import { Form } from './form.js' */

import { Choice, NumberField, Row } from '../controls/fields.jsx';
import { engine } from '../state/engine.js';
import { report } from '../state/scenario.js';
import { FactorRows } from './factor-rows.jsx';
import { factors } from './factors.js';
import { change, form } from './form.js';
import { fault, start } from './job.js';
import { OtherScenarios } from './other-scenarios.jsx';
import { Outcome } from './outcome.jsx';
import { outputs } from './outputs.js';

const KINDS = {
  sweep: 'Sweep',
  local: 'Sensitivity, one at a time',
  global: 'Sensitivity, global',
};

export function Study() {
  return (
    <div class="study">
      {report.value.errors.length > 0 ? (
        <p class="hint">A study can start once the drill can run.</p>
      ) : (
        <StudyForm />
      )}
      <Outcome />
    </div>
  );
}

function StudyForm() {
  const { kind, output, runs } = form.value;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        start();
      }}
    >
      <Choice
        label="Study"
        name="kind"
        value={kind}
        options={Object.entries(KINDS)}
        onChange={(value) => change({ kind: /** @type {Form['kind']} */ (value) })}
      />
      {kind === 'sweep' ? <SweptParameters /> : <Inputs />}
      <Choice
        label="Output"
        name="output"
        value={output}
        options={outputs.value.map(({ name, label }) => [name, label])}
        onChange={(value) => change({ output: value })}
      />
      <NumberField
        whole
        label="Runs at each point"
        value={runs}
        onCommit={(n) => change({ runs: n ?? runs })}
      />
      <div class="study-actions">
        <button type="submit" class="button filled">
          Run the study
        </button>
      </div>
      {fault.value && (
        <p class="field-error" role="alert">
          {fault.value}
        </p>
      )}
    </form>
  );
}

function SweptParameters() {
  const { swept, heat } = form.value;
  return (
    <>
      <FactorRows
        offered={factors.value}
        names={swept}
        max={2}
        onChoose={(names) => change({ swept: names })}
      />
      <p class="hint">
        Write <code>FROM:TO:STEP</code>, or a list such as <code>1,2,5</code>.
      </p>
      <OtherScenarios />
      {swept.length === 1 && (
        <Row label="Heat maps side by side">
          {(id) => (
            <input
              id={id}
              class="switch"
              type="checkbox"
              checked={heat}
              onChange={({ currentTarget }) => change({ heat: currentTarget.checked })}
            />
          )}
        </Row>
      )}
    </>
  );
}

function Inputs() {
  const { kind, inputs } = form.value;
  return (
    <>
      <FactorRows
        offered={factors.value.filter(({ isNumber }) => isNumber)}
        names={inputs}
        max={engine.limits.surrogateInputs}
        onChoose={(names) => change({ inputs: names })}
      />
      <p class="hint">
        Write <code>FROM:TO:STEP</code>, or a list.{' '}
        {kind === 'global'
          ? 'Every combination is run, and a cubic surrogate tells how much of the variance is due to each.'
          : 'Each varies in turn, while the others keep the scenario’s values.'}
      </p>
    </>
  );
}
