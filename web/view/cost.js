/** @import { Report } from '../lib/index.js' */

/**
 * Whether Evac Sim's rules run: the field is then a cost that changes with the crowd, and people
 * stand between cells and on one another.
 * @param {Report} report
 */
export function followsCost({ params }) {
  return params.choice === 'cheapest';
}
