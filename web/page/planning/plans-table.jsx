/** @import { Judged } from '../../lib/planning/index.js' */

import { figuresOf, PLAN_COLUMNS } from '../../lib/planning/verdict.js';
import { describeFailed } from '../../lib/results/drills.js';

/**
 * Plans with their figures. Choosing one puts it beside the user's own.
 * @param {{ title: string, plans: Judged[], chosen?: Judged,
 *   onChoose: (plan: Judged) => void }} props
 */
export function PlansTable({ title, plans, chosen, onChoose }) {
  return (
    <table class="table plans">
      <caption class="heading">{title}</caption>
      <thead>
        <tr>
          {PLAN_COLUMNS.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {plans.map((plan, row) => (
          <tr key={row}>
            <th scope="row">
              <label>
                <input
                  type="radio"
                  name={title}
                  checked={plan === chosen}
                  onChange={() => onChoose(plan)}
                />
                {plan.name}
              </label>
              {plan.failures > 0 && (
                <p class="field-error">{describeFailed(plan.failures, plan.runs)}</p>
              )}
            </th>
            {figuresOf(plan).map(({ value, range }, column) => (
              <td key={column}>
                {value}
                {range && <span class="hint">{` ${range}`}</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
