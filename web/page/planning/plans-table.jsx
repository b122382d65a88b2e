/** @import { Judged } from '../../lib/planning/index.js' */

/**
 * Plans with their figures. Choosing one puts it beside the user's own.
 * @param {{ title: string, plans: Judged[], chosen?: Judged, onChoose: (plan: Judged) => void }} props
 */
export function PlansTable({ title, plans, chosen, onChoose }) {
  return (
    <table class="table plans">
      <caption class="heading">{title}</caption>
      <thead>
        <tr>
          <th scope="col">Plan</th>
          <th scope="col">95th percentile, s</th>
          <th scope="col">Mean, s</th>
          <th scope="col">Away from teacher, s</th>
          <th scope="col">Farthest, m</th>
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
              {plan.failures > 0 && <p class="field-error">{describeFailures(plan)}</p>}
            </th>
            <Estimate of={plan.p95} />
            <Estimate of={plan.mean} />
            <Estimate of={plan.secondsAway} />
            <td>{figure(plan.maxMetres)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** @param {Judged} plan */
export function describeFailures({ failures, runs }) {
  return `left someone inside in ${failures} of ${runs} drills`;
}

/** @param {{ of: Judged['p95'] | null }} props */
function Estimate({ of }) {
  const known = of && Number.isFinite(of.low);
  return (
    <td>
      {figure(of?.value)}
      {known && <span class="hint">{` ${figure(of.low)}–${figure(of.high)}`}</span>}
    </td>
  );
}

/** @param {number | null | undefined} value */
function figure(value) {
  return typeof value === 'number' && Number.isFinite(value) ? value.toFixed(1) : '–';
}
