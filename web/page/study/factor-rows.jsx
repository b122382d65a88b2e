// The parameters that a study varies, each with its values.

/** @import { Factor } from './factors.js' */

import { IconButton } from '../controls/icon.jsx';
import { change, form, valuesOf } from './form.js';

/**
 * @param {object} props
 * @param {Factor[]} props.offered
 * @param {string[]} props.names The chosen ones.
 * @param {number} props.max
 * @param {(names: string[]) => void} props.onChoose
 */
export function FactorRows({ offered, names, max, onChoose }) {
  const unchosen = offered.filter(({ name }) => !names.includes(name));
  return (
    <>
      {names.map((name, index) => (
        <div key={index} class="study-factor">
          <select
            aria-label={`Parameter ${index + 1}`}
            value={name}
            onChange={({ currentTarget }) => onChoose(names.with(index, currentTarget.value))}
          >
            <Options
              factors={offered.filter((each) => each.name === name || unchosen.includes(each))}
            />
          </select>
          <input
            class="number-input"
            type="text"
            aria-label={`Values of ${name}`}
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            value={valuesOf(name)}
            onInput={({ currentTarget }) =>
              change({ values: { ...form.value.values, [name]: currentTarget.value } })
            }
          />
          {names.length > 1 && (
            <IconButton
              icon="close"
              label={`Remove ${name}`}
              onClick={() => onChoose(names.toSpliced(index, 1))}
            />
          )}
        </div>
      ))}
      {names.length < max && unchosen.length > 0 && (
        <select
          name="add"
          aria-label="Add a parameter"
          onChange={({ currentTarget }) => {
            onChoose([...names, currentTarget.value]);
            currentTarget.value = '';
          }}
        >
          <option value="">Add a parameter…</option>
          <Options factors={unchosen} />
        </select>
      )}
    </>
  );
}

/** @param {{ factors: Factor[] }} props */
function Options({ factors }) {
  return [...new Set(factors.map(({ group }) => group))].map((heading) => (
    <optgroup key={heading} label={heading}>
      {factors
        .filter(({ group }) => group === heading)
        .map(({ name, label }) => (
          <option key={name} value={name}>
            {label} ({name})
          </option>
        ))}
    </optgroup>
  ));
}
