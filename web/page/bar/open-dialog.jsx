/** @import { Draft } from '../state/draft-store.js' */

import { useSignal } from '@preact/signals';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Dialog } from '../controls/dialog.jsx';
import { Icon, IconButton } from '../controls/icon.jsx';
import { openDraft, openFile } from '../state/documents.js';
import { listDrafts } from '../state/draft-store.js';
import { currentDraft, deleteDraft } from '../state/drafts.js';

/** @param {{ onClose: () => void }} props */
export function OpenDialog({ onClose }) {
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  const [drafts, setDrafts] = useState(listDrafts);
  useEffect(() => {
    const refresh = () => setDrafts(listDrafts());
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);

  return (
    <Dialog title="Open" onClose={onClose}>
      <div class="narrow-dialog">
        <div class="file-choice">
          <button type="button" class="button filled" onClick={() => picker.current?.click()}>
            <Icon name="folder" />
            Choose a file
          </button>
          <p class="hint">
            A scenario, a text map, a NetLogo .map, a DXF or WKT drawing, a picture of a plan or a
            saved web page. You can also drop one anywhere.
          </p>
          <input
            ref={picker}
            type="file"
            hidden
            onChange={({ currentTarget: { files } }) =>
              files?.[0] && openFile(files[0]).then(onClose)
            }
          />
        </div>
        <h3 class="heading">Recent drafts</h3>
        {drafts.length === 0 && (
          <p class="hint">Whatever you edit is kept here, in this browser.</p>
        )}
        <ul class="drafts">
          {drafts.map((draft) => (
            <DraftRow
              key={draft.id}
              draft={draft}
              onOpen={() => {
                openDraft(draft);
                onClose();
              }}
              onDelete={() => {
                deleteDraft(draft.id);
                setDrafts(listDrafts());
                // The button that had the focus is going.
                picker.current?.parentElement?.querySelector('button')?.focus();
              }}
            />
          ))}
        </ul>
      </div>
    </Dialog>
  );
}

/** @param {{ draft: Draft, onOpen: () => void, onDelete: () => void }} props */
function DraftRow({ draft, onOpen, onDelete }) {
  const asking = useSignal(false);
  const title = draft.title || 'Untitled drill';
  const when = new Date(draft.savedAt).toLocaleString([], {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return (
    <li>
      <button type="button" class="draft" onClick={onOpen}>
        <strong>{title}</strong>
        <span class="hint">
          {draft.id === currentDraft.value?.id ? `${when} · open now` : when}
        </span>
      </button>
      {asking.value && (
        <button type="button" class="button danger" onClick={onDelete}>
          Delete for good
        </button>
      )}
      <IconButton
        icon={asking.value ? 'close' : 'bin'}
        label={asking.value ? `Keep ${title}` : `Delete ${title}`}
        onClick={() => {
          asking.value = !asking.value;
        }}
      />
    </li>
  );
}
