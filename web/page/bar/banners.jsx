/** @import { Notice } from '../state/notices.js' */

import { useSignal } from '@preact/signals';
import { Icon, IconButton } from '../controls/icon.jsx';
import { storageFault } from '../state/drafts.js';
import { notice } from '../state/notices.js';

const STORAGE_FAULTS = {
  off: 'Storage is off in this browser, so your work goes when this tab closes. Use Save to keep it.',
  full: "This browser's storage is full, so your work goes when this tab closes. Use Save to keep it, or delete old drafts under Open.",
};

export function Banners() {
  const acknowledged = useSignal('');
  const fault = storageFault.value;
  return (
    <>
      {notice.value && (
        <Banner
          {...notice.value}
          onDismiss={() => {
            notice.value = null;
          }}
        />
      )}
      {fault && fault !== acknowledged.value && (
        <Banner
          severity="warning"
          message={STORAGE_FAULTS[fault]}
          onDismiss={() => {
            acknowledged.value = fault;
          }}
        />
      )}
    </>
  );
}

/** @param {Notice & { onDismiss: () => void }} props */
function Banner({ severity, message, onDismiss }) {
  return (
    <div class={`banner ${severity}`}>
      <Icon name="warning" />
      <p role="alert">{message}</p>
      <IconButton icon="close" label="Dismiss" onClick={onDismiss} />
    </div>
  );
}
