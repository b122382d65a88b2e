import { FloorPlan } from '../../web/view/plan/floor-plan.js';
import { engine } from '../engine/drills.js';

export const planOf = (map, rest) =>
  new FloorPlan(engine.check(JSON.stringify({ map, ...rest })).grid);
