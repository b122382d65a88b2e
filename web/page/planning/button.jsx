import { useSignal } from '@preact/signals';
import { FetchedDialog } from '../controls/fetched-dialog.jsx';

const load = async () => (await import('./plan-dialog.jsx')).PlanDialog;

export function PlanButton() {
  const open = useSignal(false);
  const toggle = (/** @type {boolean} */ value) => () => {
    open.value = value;
  };
  return (
    <>
      <button type="button" class="button outlined find-plan" onClick={toggle(true)}>
        Find a better plan
      </button>
      {open.value && <FetchedDialog load={load} onClose={toggle(false)} />}
    </>
  );
}
