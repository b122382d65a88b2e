// A crowd's own values of the parameters that belong to a person.

/** @import { Distribution, Parameter, ParamValue, Problem, ScenarioCrowd } from '../../lib/index.js' */
/** @import { Kind } from '../controls/number-input.jsx' */

import { Choice, NumberField } from '../controls/fields.jsx';
import { kindOf } from '../controls/number-input.jsx';
import { engine } from '../state/engine.js';
import { report } from '../state/scenario.js';
import { Errors, labelOf } from './setting.jsx';

/** @typedef {ParamValue | Distribution | undefined} Value */

const SOURCES = Object.entries({ scenario: 'Scenario’s', value: 'One value', range: 'Drawn' });

/** @param {number} index */
export function crowdErrors(index) {
  const key = new RegExp(`^crowd ${index + 1}\\b`);
  return report.value.errors.filter((error) => key.test(error.key ?? ''));
}

/**
 * @param {object} props
 * @param {ScenarioCrowd} props.crowd
 * @param {number} props.index
 * @param {(changes: object) => void} props.onChange
 */
export function CrowdFields({ crowd, index, onChange }) {
  const own = crowd.params ?? {};
  const errors = crowdErrors(index);
  const shown = engine.parameters.filter(
    ({ name, personal }) =>
      own[name] !== undefined || (personal && report.value.inUse.includes(name)),
  );
  /** @type {(name: string, value: Value) => void} */
  const set = (name, value) => {
    const params = { ...own, [name]: value };
    const isEmpty = Object.values(params).every((each) => each === undefined);
    onChange({ params: isEmpty ? undefined : params });
  };
  return (
    <div class="crowd-fields">
      <div class="field">
        <NumberField
          whole
          label="People"
          value={crowd.count}
          onCommit={(count) => onChange({ count })}
        />
      </div>
      <Errors
        role="alert"
        errors={errors.filter((error) => !shown.some(({ name }) => isAbout(error, name)))}
      />
      {shown.map((parameter) => (
        <OwnValue
          key={parameter.name}
          parameter={parameter}
          value={own[parameter.name]}
          errors={errors.filter((error) => isAbout(error, parameter.name))}
          onChange={(value) => set(parameter.name, value)}
        />
      ))}
    </div>
  );
}

/**
 * @param {Problem} error
 * @param {string} name Of a parameter.
 */
function isAbout({ key }, name) {
  return key?.match(/params\.(\w+)/)?.[1] === name;
}

/**
 * @param {{ parameter: Parameter, value: Value, errors: Problem[],
 *   onChange: (value: any) => void }} props
 */
function OwnValue({ parameter, value, errors, onChange }) {
  const { name, label, help, slider } = parameter;
  const shared = report.value.params[name];
  const range = typeof value === 'object' && value !== null ? value : undefined;
  const source = range ? 'range' : value === undefined ? 'scenario' : 'value';
  /** @type {Record<string, Value>} What each source starts from. */
  const starts = {
    value: shared,
    range: { uniform: slider ? [slider[0], slider[1]] : [Number(shared), Number(shared)] },
  };
  return (
    <fieldset class="field" name={name} aria-label={label}>
      <Choice
        label={labelOf(parameter)}
        value={source}
        options={SOURCES}
        onChange={(to) => onChange(starts[to])}
      />
      <div class="crowd-values">
        {source === 'value' && (
          <NumberField
            inline
            label="Value"
            {...kindOf(parameter)}
            value={/** @type {ParamValue} */ (value)}
            onCommit={onChange}
          />
        )}
        {range && <Range kind={kindOf(parameter)} range={range} onChange={onChange} />}
      </div>
      <Errors role="alert" errors={errors} />
      <p class="hint">
        <code>{name}</code> {help}
        {range && ' Each person draws from the range, or from so many evenly spaced levels in it.'}
      </p>
    </fieldset>
  );
}

/** @param {{ kind: Kind, range: Distribution, onChange: (range: object) => void }} props */
function Range({ kind, range, onChange }) {
  const [from, to] = [range.uniform?.[0], range.uniform?.[1]];
  return (
    <>
      <NumberField
        inline
        label="From"
        {...kind}
        value={from}
        onCommit={(end) => onChange({ ...range, uniform: [end ?? from, to] })}
      />
      <NumberField
        inline
        label="To"
        {...kind}
        value={to}
        onCommit={(end) => onChange({ ...range, uniform: [from, end ?? to] })}
      />
      <NumberField
        inline
        whole
        label="Levels"
        value={range.levels}
        onCommit={(levels) => onChange({ ...range, levels })}
      />
    </>
  );
}
