/** @import { ComponentChildren } from 'preact' */
/** @import { Parameter, Problem } from '../../lib/index.js' */

import { describeAtField } from '../state/problem-words.js';
import { report } from '../state/scenario.js';
import { Warnings } from './warnings.jsx';

/**
 * What ties a control to its label, its help and its error.
 * @typedef {{ id: string, 'aria-describedby': string, 'aria-invalid': boolean }} ControlAttributes
 */

/**
 * One setting, with the engine's errors and warnings about it.
 * @param {object} props
 * @param {string} props.scenarioKey As the engine's problems name it, such as `params.kS`.
 * @param {string} props.label
 * @param {ComponentChildren} props.help
 * @param {(attributes: ControlAttributes) => ComponentChildren} props.control Beside the label.
 * @param {ComponentChildren} [props.children] Under the label.
 */
export function Setting({ scenarioKey, label, help, control, children }) {
  const id = `setting-${scenarioKey.replace('.', '-')}`;
  const [errors, warnings] = [report.value.errors, report.value.warnings].map((problems) =>
    problems.filter(({ key }) => key === scenarioKey),
  );
  return (
    <div class="field">
      <div class="field-row">
        <label for={id}>{label}</label>
        {control({ id, 'aria-describedby': `${id}-notes`, 'aria-invalid': errors.length > 0 })}
      </div>
      {children}
      <div id={`${id}-notes`}>
        <Errors errors={errors} />
        <Warnings warnings={warnings} />
        <p class="hint">{help}</p>
      </div>
    </div>
  );
}

/**
 * @param {{ errors: Problem[], role?: 'alert' }} props The stage announces them too, but not from
 *   behind a dialog.
 */
export function Errors({ errors, role }) {
  return errors.map(describeAtField).map((message) => (
    <p key={message} class="field-error" role={role}>
      {message}
    </p>
  ));
}

/** @param {Parameter} parameter */
export function labelOf({ label, unit }) {
  return unit ? `${label} (${unit})` : label;
}
