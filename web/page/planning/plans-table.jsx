/** @import { Judged } from '../../lib/planning/index.js' */

import { Fragment } from 'preact';
import { figuresOf, PLAN_COLUMNS } from '../../lib/planning/verdict.js';
import { describeFailed } from '../../lib/results/drills.js';
import { Table } from '../controls/table.jsx';

/**
 * Plans with their figures. Choosing one puts it beside the user's own.
 * @param {{ title: string, plans: Judged[], chosen?: Judged,
 *   onChoose: (plan: Judged) => void }} props
 */
export function PlansTable({ title, plans, chosen, onChoose }) {
  const rows = plans.map((plan) => [
    <Fragment key="name">
      <label>
        <input
          type="radio"
          name={title}
          checked={plan === chosen}
          onChange={() => onChoose(plan)}
        />
        {plan.name}
      </label>
      {plan.failures > 0 && <p class="field-error">{describeFailed(plan.failures, plan.runs)}</p>}
    </Fragment>,
    ...figuresOf(plan).map(({ value, range }, column) => (
      <Fragment key={column}>
        {value}
        {range && <span class="hint">{` ${range}`}</span>}
      </Fragment>
    )),
  ]);
  return <Table title={title} columns={PLAN_COLUMNS} rows={rows} kind="plans" />;
}
