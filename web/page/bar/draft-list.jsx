/** @import { Draft } from '../state/draft-store.js' */

import { useSignal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import { IconButton } from '../controls/icon.jsx';
import { openDraft } from '../state/documents.js';
import { listDrafts } from '../state/draft-store.js';
import { currentDraft, deleteDraft } from '../state/drafts.js';
import { Thumbnail } from './thumbnail.jsx';

/** @param {{ onOpened: () => void }} props */
export function DraftList({ onOpened }) {
  const [drafts, setDrafts] = useState(listDrafts);
  const refresh = () => setDrafts(listDrafts());
  useEffect(() => {
    addEventListener('storage', refresh);
    return () => removeEventListener('storage', refresh);
  }, []);

  return (
    <>
      <p class="hint drafts-note">
        Whatever you edit is kept here, in this browser only. A private window deletes its drafts
        when it closes, and Safari may do so after a week without a visit. Use Save for work that
        must last.
      </p>
      <ul class="drafts">
        {drafts.map((draft) => (
          <DraftRow
            key={draft.id}
            draft={draft}
            onOpen={() => {
              openDraft(draft);
              onOpened();
            }}
            onDelete={() => {
              deleteDraft(draft.id);
              refresh();
            }}
          />
        ))}
      </ul>
    </>
  );
}

/** @param {{ draft: Draft, onOpen: () => void, onDelete: () => void }} props */
function DraftRow({ draft, onOpen, onDelete }) {
  const asking = useSignal(false);
  const title = draft.title || draft.file || 'Untitled drill';
  const when = new Date(draft.savedAt).toLocaleString([], {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const facts = [
    draft.title && draft.file,
    when,
    draft.id === currentDraft.value?.id && 'open now',
  ];
  return (
    <li>
      <button type="button" class="draft" onClick={onOpen}>
        <Thumbnail text={draft.text} />
        <strong>{title}</strong>
        <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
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
