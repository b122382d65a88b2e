import { FloorPlan } from '../../web/view/plan/floor-plan.js';

/** The floor plan of a map whose first row is the top. */
export function planOf(rows, stairs) {
  const cells = new TextEncoder().encode(rows.toReversed().join(''));
  return new FloorPlan({ width: rows[0].length, height: rows.length, cells }, stairs);
}
