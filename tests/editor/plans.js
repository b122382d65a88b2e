import { formatScenario } from '../../web/lib/scenario-text.js';
import { editableOf } from '../../web/page/editor/edits/editable.js';
import { finishEdit } from '../../web/page/editor/edits/finish-edit.js';
import { engine } from '../engine/drills.js';

export const check = (scenario) => engine.check(JSON.stringify(scenario));
export const area = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });
export const planOf = (scenario) => editableOf(engine, check(scenario));

/**
 * Makes an edit as the page does.
 * @returns The scenario after it, and what the user is told.
 */
export function edit(scenario, change) {
  const plan = planOf(scenario);
  const outcome = change(plan);
  if (!outcome.scenario) return { scenario, said: '' };
  const settled = finishEdit(plan, outcome.scenario, check);
  return {
    scenario: JSON.parse(formatScenario(settled.scenario)),
    said: [...settled.notes, outcome.note].join(' ').trim(),
  };
}
