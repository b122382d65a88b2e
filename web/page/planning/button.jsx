import { useDialog } from '../controls/dialog.jsx';
import { lazy } from '../controls/lazy.jsx';

const PlanDialog = lazy('The planner', async () => (await import('./plan-dialog.jsx')).PlanDialog);

export function PlanButton() {
  const [open, dialog] = useDialog(PlanDialog);
  return (
    <>
      <button type="button" class="button outlined find-plan" onClick={open}>
        Find a better plan
      </button>
      {dialog}
    </>
  );
}
